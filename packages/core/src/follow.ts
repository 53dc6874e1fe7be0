// `preload.ts` loads this first in each process and thread that the command or a plugin follows.
import { joinCommand } from './command/child/preload.ts'
import type { CommandSettings } from './command/protocol.ts'
import { receiveSettings, recordThread } from './record/thread.ts'

const settings = receiveSettings<CommandSettings>()
if (settings?.command) joinCommand(settings, settings.command)
else if (settings) recordThread(settings)

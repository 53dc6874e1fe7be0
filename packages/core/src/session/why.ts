// Answers `require-cache why`. It runs the real plan on a change that is only supposed, and applies nothing.
import path from 'node:path'
import { explain } from '../apply/explain.ts'
import { supposeSave } from '../check/compare.ts'
import { finishEarly } from '../check/early.ts'
import { askGit } from '../check/ignored.ts'
import type { Inputs } from '../check/inputs.ts'
import { isInProject, isWrittenByUser } from '../check/notes.ts'
import { listUsedPaths, listUses, type Use } from '../check/uses.ts'
import { getThreadId } from '../node/process.ts'
import { isOurCode } from '../packages/ours.ts'
import { listGlobals } from '../plan/globals.ts'
import { plan, type Situation, toVerdict } from '../plan/plan.ts'
import { getHosts } from '../project/host.ts'
import {
  type Answer,
  openMailbox,
  type Question,
  readMessage,
  remove,
  SERVER,
  type ServerInfo,
  writeMessage,
} from '../project/mailbox.ts'
import { traitsOf } from '../project/place.ts'
import { getSupervision } from '../project/supervisor.ts'
import { withImportsPaused } from '../record/import.ts'
import { recordHiddenRequirers } from '../record/requirers.ts'
import { readDir, realPath, stat } from '../utils/disk.ts'
import { guard, withPathsFrom } from '../utils/log.ts'
import { observeExit } from '../utils/observe.ts'
import { isInNodeModules } from '../utils/paths.ts'
import { TIMES } from '../utils/times.ts'

/** Stands for any new entry of a folder. */
const NEW_ENTRY = '*'

/** Such as /usr/bin/ldd, which a package reads to pick its native build. */
function isSystemFile(file: string): boolean {
  const isByPackage = ({ kind, by }: Use): boolean => kind !== 'load' && !isWrittenByUser(by.callers[0] ?? '')
  return !isInProject(file) && listUses(file).some(isByPackage)
}

function listOwnFiles(inputs: Inputs): string[] {
  const isGenerated = (file: string): boolean => inputs.activity.listWriters(file, 0).length > 0
  const paths = inputs
    .listPaths()
    .filter(
      (file) => traitsOf(file).isEdited && !isOurCode(file) && !isSystemFile(file) && !isGenerated(file),
    )
  askGit(listUsedPaths(({ isLate }) => Boolean(isLate)).map(realPath))
  const listed = paths.filter((dir) => listUses(dir).some(({ kind }) => kind === 'list'))
  // A linked package is also followed by its path through node_modules.
  function isSecondName(file: string): boolean {
    const real = isInNodeModules(file) ? realPath(file) : file
    return real !== file && inputs.has(real)
  }
  const files = paths.filter((file) => stat(file)?.isFile() && !isSecondName(file))
  return [...files, ...listed.map((dir) => path.join(dir, NEW_ENTRY))]
}

function answer({ files }: Question, inputs: Inputs, describeSituation: () => Situation): Answer[] {
  // The work that was put off would be done before a save is planned, too.
  inputs.catchUp()
  finishEarly()
  recordHiddenRequirers()
  const situation = { ...describeSituation(), globals: listGlobals() }
  const answers = (files.length > 0 ? files : listOwnFiles(inputs)).map((file) => {
    const changes = [...supposeSave(file), ...inputs.suppose(realPath(file))]
    return explain(file, toVerdict(changes.length > 0 ? plan(changes, situation) : undefined))
  })
  return files.length > 0
    ? answers
    : answers.filter(({ action }) => action === 'restart' || action === 'warn')
}

function describeServer(): ServerInfo {
  const { project, formerPid } = getHosts()[0]!
  const { dir, workspace, locations } = project
  const related = [workspace, ...locations.map((location) => location.path)]
  return { pid: getSupervision().supervisor?.pid ?? formerPid ?? process.pid, dir, related }
}

/** Returns the way to stop. */
export function answerQuestions(inputs: Inputs, describeSituation: () => Situation): () => void {
  let mailbox: string | undefined

  function look(): void {
    const names = mailbox ? readDir(mailbox).map(({ name }) => name) : []
    // The temporary folder may have been emptied.
    if (!names.includes(SERVER)) mailbox = openMailbox(getThreadId(), describeServer())
    for (const file of names
      .filter((name) => name.endsWith('.question'))
      .map((name) => path.join(mailbox!, name))) {
      const question = readMessage<Question>(file)
      remove(file)
      if (!question) continue
      const answers = withPathsFrom(question.cwd, () =>
        withImportsPaused(() => answer(question, inputs, describeSituation)),
      )
      writeMessage(file.replace(/question$/, 'answer'), answers)
    }
  }

  const timer = setInterval(
    () => guard('Answering `require-cache why`', inputs.logger, look),
    TIMES.question,
  ).unref()
  function stop(): void {
    clearInterval(timer)
    if (mailbox) remove(mailbox)
    mailbox = undefined
  }
  observeExit(stop)
  return stop
}

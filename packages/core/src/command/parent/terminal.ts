// A program that is killed in raw mode leaves the terminal so, and there Ctrl-C sends no signal.
import { spawnSync } from 'node:child_process'
import tty from 'node:tty'

/** Returns the function that puts the terminal back as it is now. Node can only undo what it has set itself. */
export function saveTerminal(): () => void {
  const stty = (word: string): string | undefined =>
    spawnSync('stty', [word], { stdio: ['inherit', 'pipe', 'ignore'], encoding: 'utf8' }).stdout?.trim()
  const settings = tty.isatty(0) && process.platform !== 'win32' && stty('-g')
  return () => void (settings && stty(settings))
}

// `require-cache why`: asks the servers that run in this project what a save would do.
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import {
  type Answer,
  listMailboxes,
  type Question,
  readMessage,
  remove,
  SERVER,
  type ServerInfo,
  writeMessage,
} from '../project/mailbox.ts'
import { getOrCreate } from '../utils/collections.ts'
import { realPath, stat } from '../utils/disk.ts'
import { consoleLogger, shortPath } from '../utils/log.ts'
import { ancestorsOf, isInside } from '../utils/paths.ts'
import { TIMES } from '../utils/times.ts'

/** A program may have several sessions, as the command and a plugin below it. */
interface Server extends ServerInfo {
  mailboxes: string[]
}

const COARSEST_FIRST: Answer['action'][] = ['restart', 'warn', 'evict', 'none']
const LABELS = { none: 'nothing', evict: 'evict', restart: 'restart', warn: 'warn' }

/** Those of the project that the working directory is in, or else those of its workspace or that use its package. */
function findServers(cwd: string): Server[] {
  const servers = new Map<number, Server>()
  for (const mailbox of listMailboxes()) {
    const info = readMessage<ServerInfo>(path.join(mailbox, SERVER))
    const isRelated =
      info &&
      (isInside(info.dir, cwd) || [info.dir, ...info.related].some((dir) => ancestorsOf(cwd).includes(dir)))
    if (isRelated) getOrCreate(servers, info.pid, () => ({ ...info, mailboxes: [] })).mailboxes.push(mailbox)
  }
  const all = [...servers.values()]
  const own = all.filter(({ dir }) => isInside(cwd, dir) || isInside(dir, cwd))
  return own.length > 0 ? own : all
}

async function ask(mailbox: string, question: Question): Promise<Answer[] | undefined> {
  const stem = path.join(mailbox, String(process.pid))
  const deadline = Date.now() + TIMES.answerLimit
  writeMessage(`${stem}.question`, question)
  while (!stat(`${stem}.answer`) && stat(mailbox) && Date.now() < deadline) await sleep(TIMES.slice)
  const answers = readMessage<Answer[]>(`${stem}.answer`)
  for (const end of ['question', 'answer']) remove(`${stem}.${end}`)
  return answers
}

/** For each file, the answer of the session that does the most. */
async function askServer({ mailboxes }: Server, question: Question): Promise<Answer[] | undefined> {
  const replies = await Promise.all(mailboxes.map((mailbox) => ask(mailbox, question)))
  if (replies.includes(undefined)) return undefined
  const rank = ({ action, isUnknown }: Answer): number =>
    COARSEST_FIRST.indexOf(action) + Number(isUnknown ?? false)
  const byFile = new Map<string, Answer>()
  for (const answer of replies.flatMap((answers) => answers!))
    if (rank(answer) < rank(getOrCreate(byFile, answer.file, () => answer))) byFile.set(answer.file, answer)
  return [...byFile.values()]
}

const withChain = ({ reason, chain }: Answer): string =>
  chain.length > 1 ? `${reason} (${chain.join(' -> ')})` : reason

function formatFiles(answers: Answer[]): string[] {
  return answers.flatMap(({ file, action, reason, chain }) => [
    `${shortPath(file)}: ${LABELS[action]}, since ${reason}`,
    ...(chain.length > 1 ? [`  ${chain.join(' -> ')}`] : []),
  ])
}

function formatGroups(answers: Answer[]): string[] {
  const groups = new Map<string, string[]>()
  for (const { file, action, reason } of answers) {
    const heading = `${action === 'warn' ? 'A restart by hand' : 'A restart'}, since ${reason}:`
    getOrCreate(groups, heading, () => []).push(`  ${shortPath(file)}`)
  }
  const lines = [...groups].flatMap(([heading, files]) => [heading, ...files.sort()])
  return lines.length > 0 ? lines : ['No file of yours takes a restart.']
}

export async function why(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { json: { type: 'boolean' } },
  })
  const cwd = realPath(process.cwd())
  const question: Question = { cwd, files: positionals.map((file) => path.resolve(file)) }
  const servers = findServers(cwd)
  const replies = await Promise.all(servers.map((server) => askServer(server, question)))
  if (servers.length === 0) {
    consoleLogger.error(
      'No dev server with require-cache is running in this project. Start it, and ask from a second terminal.',
    )
    process.exitCode = 1
    return
  }

  const rows: object[] = []
  for (const [index, { dir, pid }] of servers.entries()) {
    const answers = replies[index]
    const name = `${shortPath(dir)} (process ${pid})`
    const server = servers.length > 1 ? name : undefined
    if (!answers) {
      consoleLogger.error(
        `The server in ${name} is running, but has not answered. It may be busy, or restarting.`,
      )
      process.exitCode = 1
    } else if (values.json) {
      rows.push(
        ...answers.map((item) => ({
          file: path.relative('.', item.file),
          action: item.action,
          reason: withChain(item),
          server,
        })),
      )
    } else {
      const lines = positionals.length > 0 ? formatFiles(answers) : formatGroups(answers)
      console.log(
        (server ? [`The server in ${server}:`, ...lines.map((line) => `  ${line}`)] : lines).join('\n'),
      )
    }
  }
  if (values.json) console.log(JSON.stringify(rows, undefined, 2))
}

// Ordinary things that a server does at run time. tests/compat/own-data.test.js has them with real libraries.
import { testOwnData } from './support/own-data.js'

/** The module reads the file as it loads, so a save of that would run it again. */
const keeps = (file, job) => ({ files: { [file]: '0' }, head: `fs.readFileSync('${file}')`, job })
const node = (code) => `await promisify(cp.execFile)(process.execPath, ['-e', ${JSON.stringify(code)}])`

testOwnData({
  'a slow upload over a file that was read': keeps(
    'uploads/avatar.png',
    `const stream = fs.createWriteStream('uploads/avatar.png')
    for (const part of ['a', 'b', n]) stream.write(String(part)), await sleep(150)
    await new Promise((resolve) => stream.end(resolve))`,
  ),
  'a store that one module reads and another writes': {
    files: { 'db.json': '0', 'store.mjs': `import fs from 'node:fs'; fs.readFileSync('db.json')` },
    head: `import './store.mjs'`,
    job: `fs.writeFileSync('db.json', String(n))`,
  },
  'a link that is moved to a new release': {
    files: { 'releases/0/page.html': '0' },
    head: `if (!fs.existsSync('current')) fs.symlinkSync('releases/0', 'current', 'junction'); fs.readFileSync('current/page.html')`,
    job: `fs.cpSync('releases/0', 'releases/r' + n, { recursive: true }); fs.appendFileSync('releases/r' + n + '/page.html', String(n))
    fs.rmSync('current'); fs.symlinkSync('releases/r' + n, 'current', 'junction')`,
  },
  'a write with a callback': keeps(
    'callback.json',
    `await promisify(fs.writeFile)('callback.json', String(n))`,
  ),
  'an atomic write': keeps(
    'atomic.json',
    `await fs.promises.writeFile('atomic.tmp', String(n)); await fs.promises.rename('atomic.tmp', 'atomic.json')
    fs.chmodSync('atomic.json', 0o600)`,
  ),
  'a write through a handle': keeps(
    'handle.bin',
    `const handle = await fs.promises.open('handle.bin', 'r+')
    await handle.write(String(n)); await sleep(150); await handle.truncate(9); await handle.close()`,
  ),
  'a descriptor that stays open': {
    files: { 'pages.bin': '0' },
    head: `const descriptor = fs.openSync('pages.bin', 'r+')`,
    job: `fs.writeSync(descriptor, String(n))`,
  },
  'a log that stays open, and that a route shows': {
    head: `const log = fs.createWriteStream('access.log', { flags: 'a' })`,
    job: `await new Promise((resolve) => log.write(String(n), resolve)); fs.readFileSync('access.log')`,
  },
  'sessions that come and go': {
    head: `fs.mkdirSync('sessions', { recursive: true }); fs.readdirSync('sessions'); let last`,
    job: `if (last) fs.unlinkSync(last); fs.writeFileSync((last = 'sessions/' + n), ''); fs.readFileSync(last)`,
  },
  'a folder that is removed, and copied anew': {
    files: { 'seed/deep/db.json': '1', 'data/deep/db.json': '0' },
    head: `fs.readFileSync('data/deep/db.json')`,
    job: `await fs.promises.rm('data', { recursive: true }); await sleep(700); fs.cpSync('seed', 'data', { recursive: true })`,
  },
  'a temporary folder that a child process works in': {
    head: `const dir = fs.mkdtempSync('work-')`,
    job: `await exec('echo ' + n + ' > ' + dir + '/out.txt'); fs.readFileSync(dir + '/out.txt')`,
  },
  'a cache that a child process fills': {
    files: { 'thumbnails/.keep': '' },
    job: `const file = 'thumbnails/' + n + '.png'
      if (!fs.existsSync(file)) await exec('echo image > ' + file)
      fs.readFileSync(file)`,
  },
  'a read that fails, and a child process that makes the file': {
    files: { 'reports/.keep': '' },
    job: `await fs.promises.readFile('reports/' + n).catch(() => exec('echo report > reports/' + n))`,
  },
  'an ignored file that another program writes': {
    files: { 'status.json': '0' },
    ignored: 'status.json',
    job: `await exec('echo ' + n + ' > status.json'); globalThis.status ??= fs.readFileSync('status.json')`,
  },
  'a database that native code makes at the first start': {
    head: `if (!fs.existsSync('app.db')) cp.execSync('echo > app.db')`,
    job: `await exec('echo ' + n + ' >> app.db')`,
  },
  'a second Node process that writes what the first has read': keeps(
    'queue.json',
    node(`fs.writeFileSync('queue.json', String(Math.random()))`),
  ),
})

// The things that servers do at run time, with the libraries that they do them with.
import { testOwnData } from '../support/own-data.js'

const LIBRARIES = [
  'cacache',
  'express-session',
  'fs-extra',
  'lowdb/node',
  'multer',
  'session-file-store',
  'sharp',
  'winston',
  'write-file-atomic',
]

testOwnData(
  {
    multer: {
      files: { 'uploads/avatar.png': '0' },
      head: `import multer from 'multer'; import { Readable } from 'node:stream'
        fs.readFileSync('uploads/avatar.png')
        const storage = multer.diskStorage({ destination: 'uploads', filename: (_, __, done) => done(null, 'avatar.png') })
        async function* upload(n) { for (const part of ['a', 'b', n]) yield String(part), await sleep(150) }`,
      job: `await promisify(storage._handleFile).call(storage, {}, { stream: Readable.from(upload(n)) })`,
    },
    'session-file-store': {
      head: `import session from 'express-session'; import createStore from 'session-file-store'
        const store = new (createStore(session))({ path: 'sessions', retries: 0 })
        const call = (name, ...args) => promisify(store[name]).apply(store, args)`,
      job: `await call('set', 'id' + n, { cookie: {}, n }); await call('get', 'id' + n)
        await call('set', 'shared', { cookie: {}, n }); await call('get', 'shared')
        await call('list'); await call('destroy', 'id' + n)`,
    },
    winston: {
      head: `import winston from 'winston'
        const logger = winston.createLogger({ transports: [new winston.transports.File({ filename: 'logs/app.log' })] })`,
      job: `logger.info('request ' + n); await sleep(50); fs.readFileSync('logs/app.log')`,
    },
    lowdb: {
      files: { 'db.json': { views: 0 } },
      head: `import { JSONFilePreset } from 'lowdb/node'; const db = await JSONFilePreset('db.json', {})`,
      job: `await db.update((data) => data.views++)`,
    },
    'write-file-atomic and fs-extra': {
      files: { 'settings.json': '0', 'seed/a.json': '1', 'live/a.json': '0' },
      head: `import writeAtomic from 'write-file-atomic'; import extra from 'fs-extra'
        for (const file of ['settings.json', 'live/a.json']) extra.readJsonSync(file)`,
      job: `await writeAtomic('settings.json', String(n)); await extra.emptyDir('live'); await extra.copy('seed', 'live')`,
    },
    cacache: {
      head: `import cacache from 'cacache'`,
      job: `await cacache.put('cache', 'key', String(n)); await cacache.get('cache', 'key')`,
    },
    sharp: {
      files: { 'thumbnails/.keep': '' },
      head: `import sharp from 'sharp'`,
      job: `const file = 'thumbnails/' + n + '.png', create = { width: n, height: n, channels: 3, background: 'red' }
        if (!fs.existsSync(file)) await sharp({ create }).toFile(file)
        fs.readFileSync(file)`,
    },
    'SQLite beside its migrations': {
      files: { 'db/1.sql': 'create table if not exists views(n)' },
      head: `const names = fs.readdirSync('db').filter((name) => name.endsWith('.sql')), isNew = !fs.existsSync('db/app.db')
        const db = new (process.getBuiltinModule('node:sqlite').DatabaseSync)('db/app.db')
        if (isNew) for (const name of names) db.exec(fs.readFileSync('db/' + name, 'utf8'))`,
      job: `db.exec('begin; insert into views values (' + n + ')'); await sleep(200); db.exec('commit')`,
    },
  },
  [...LIBRARIES, 'lowdb'],
)

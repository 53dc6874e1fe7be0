import { expect, test } from 'vitest'
import { diffListing } from './listings.ts'

// The program has read or loaded the names that end in "!".
test.for([
  ['a new entry', 'a.sql', 'a.sql b.sql', 'b.sql'],
  ['a deleted entry', 'a.sql! b.sql!', 'a.sql', 'b.sql'],
  ['any kind, where none has been used', 'a.sql', 'a.sql b.png', 'b.png'],
  ['the first entry of an empty folder', '', 'a.sql', 'a.sql'],
  ['a kind that has been used', 'a.sql!', 'a.sql b.sql app.db', 'b.sql'],
  ['any script, where one has been used', 'a.js!', 'a.js b.ts c.md', 'b.ts'],
  ['a folder, which may hold any kind', 'a.js!', 'a.js admin', 'admin'],
  ["not a database's companions", 'app.db', 'app.db app.db-wal app.db-shm', ''],
  ["not an editor's files", 'a.sql', 'a.sql .a.sql.swp a.sql~', ''],
])('a listing counts %s', ([, before, now, expected]) => {
  const split = (names) => names.split(' ').filter(Boolean)
  const isUsed = (name) => split(before).includes(`${name}!`)
  expect(diffListing(split(before.replaceAll('!', '')), split(now), isUsed)).toEqual(split(expected))
})

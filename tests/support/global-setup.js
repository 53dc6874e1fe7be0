import fs from 'node:fs'
import { findChromium } from './chromium.js'
import { SCRATCH } from './project.js'

export default function setup() {
  fs.rmSync(SCRATCH, { recursive: true, force: true })
  if (findChromium()) return
  const problem = 'no Chromium is on PATH or in CHROMIUM_PATH'
  if (process.env.REQUIRE_BROWSER) throw new Error(`The browser tests cannot run: ${problem}.`)
  return () => console.warn(`Skipped the browser tests: ${problem}.`)
}

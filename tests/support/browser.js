import { chromium } from 'playwright-core'
import { expect, onTestFailed, onTestFinished, test } from 'vitest'
import { findChromium } from './chromium.js'

const executablePath = findChromium()
const QUIET_MS = 500

export const browserTest = test.skipIf(!executablePath)

export async function launch() {
  const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] })
  onTestFinished(() => browser.close())
  return browser.newContext()
}

/** Opens a route once the server has it, and waits for the tab's HMR socket. */
export async function openTab(context, server, route) {
  await expect.poll(async () => (await fetch(server.url + route)).status, { timeout: 90_000 }).toBe(200)
  const page = await context.newPage()
  const errors = []
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
  page.on('pageerror', (error) => errors.push(error.message))
  const events = []
  page.on('request', (request) => request.isNavigationRequest() && events.push('page load'))
  onTestFailed(() => console.log({ errors, events: events.slice(-8) }))
  let isConnected = false
  let lastHeard = 0
  const pending = new Set()
  page.on('request', (request) => {
    // What the old page still asked for may never be reported as ended.
    if (request.isNavigationRequest()) pending.clear()
    if (request.resourceType() !== 'eventsource') pending.add(request)
  })
  for (const event of ['requestfinished', 'requestfailed'])
    page.on(event, (request) => (pending.delete(request), (lastHeard = Date.now())))
  page.on('websocket', (socket) =>
    socket.on('framereceived', ({ payload }) => {
      isConnected = true
      lastHeard = Date.now()
      events.push(String(payload).slice(0, 150))
    }),
  )
  await page.goto(server.url + route)
  await expect.poll(() => isConnected).toBe(true)

  return {
    page,
    /** Playwright's `networkidle` will not do: it holds for good once a page has reached it. */
    untilQuiet: () =>
      expect
        .poll(() =>
          Date.now() - lastHeard < QUIET_MS ? 'busy' : [...pending].map((request) => request.url()),
        )
        .toEqual([]),
    /** Waits for the open tab to show these texts by id, and checks that the server's HTML agrees. */
    async expectInSync(shown, rendered = shown) {
      const read = (ids) =>
        page.evaluate(
          (ids) => Object.fromEntries(ids.map((id) => [id, document.getElementById(id)?.textContent])),
          ids,
        )
      await expect.poll(() => read(Object.keys(shown))).toEqual(shown)
      for (const [id, text] of Object.entries(rendered)) expect(await server.read(route, id)).toBe(text)
      expect(errors.filter((text) => /hydrat|did not match/i.test(text))).toEqual([])
    },
  }
}

import { chromium } from 'playwright-core'
import { expect, onTestFailed, onTestFinished, test } from 'vitest'
import { findChromium } from './chromium.js'

const executablePath = findChromium()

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
  page.on('websocket', (socket) =>
    socket.on(
      'framereceived',
      ({ payload }) => ((isConnected = true), events.push(String(payload).slice(0, 150))),
    ),
  )
  await page.goto(server.url + route)
  await expect.poll(() => isConnected).toBe(true)

  return {
    page,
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

// Tools that have their own command, and run a preset from a linked package before Vite or webpack exists.
import path from 'node:path'
import { expect, test } from 'vitest'
import { createProject } from '../support/project.js'
import { userEnv } from '../support/run.js'
import { serve } from '../support/serve.js'

const HOME = path.join(process.env.TEST_HOME ?? '', 'node_modules')
const SLOW = { timeout: Number(process.env.POLL_MS ?? 120_000) }
const plugin = (bundler) =>
  process.env.WITHOUT_PLUGIN ? 'null' : `(await import('@require-cache/${bundler}-plugin')).default()`
const TAG = `'<template id="value">' + value + '</template>'`

const storybook = (framework, final) => ({
  command: 'storybook dev --no-open --disable-telemetry --no-version-updates --host 127.0.0.1 --port PORT',
  route: '/iframe.html',
  preset: `export const previewHead = (head) => head + ${TAG}`,
  files: {
    '.storybook/main.js': `export default { framework: '${framework}', stories: ['../*.stories.js'], addons: ['preset'], ${final} }`,
    'a.stories.js': `export default { title: 'A' }; export const One = { render: () => 'one' }`,
  },
})
const addPlugin = (bundler) =>
  `async ${bundler}Final(config) { return { ...config, plugins: [...config.plugins, ${plugin(bundler)}] } }`

const HOSTS = {
  'Storybook on Vite': storybook('@storybook/html-vite', addPlugin('vite')),
  'Storybook on webpack': storybook('@storybook/react-webpack5', addPlugin('webpack')),
  Docusaurus: {
    command: 'docusaurus start --no-open --host 127.0.0.1 --port PORT',
    preset: `export default () => ({ name: 'preset', injectHtmlTags: () => ({ headTags: [${TAG}] }) })`,
    files: {
      'docusaurus.config.mjs': `export default {
        title: 'Site', url: 'http://localhost', baseUrl: '/',
        plugins: ['@docusaurus/plugin-content-pages', 'preset', async () => {
          const plugins = [${plugin('webpack')}]
          return { name: 'require-cache', configureWebpack: () => ({ plugins }) }
        }],
      }`,
      'src/pages/index.js': `export default () => 'page'`,
    },
  },
  'Tailwind on Vite': {
    command: 'vite --host 127.0.0.1 --port PORT',
    route: '/style.css?direct',
    preset: `export default { theme: { content: { mark: \`'id="value">\${value}'\` } } }`,
    files: {
      'vite.config.mjs': `export default { plugins: [${plugin('vite')}] }`,
      'postcss.config.cjs': `module.exports = { plugins: { tailwindcss: {} } }`,
      'tailwind.config.mjs': `import preset from 'preset'; export default { presets: [preset], content: ['./index.html'] }`,
      'style.css': `p { content: theme(content.mark) }`,
    },
  },
  Vike: {
    command: 'vike dev',
    preset: `export default { name: 'preset', meta: { word: { env: { server: true } } }, word: value }`,
    files: {
      'package.json': { type: 'module', dependencies: { preset: '*' } },
      'vite.config.js': `import vike from 'vike/plugin'
        export default { plugins: [vike(), ${plugin('vite')}], server: { host: '127.0.0.1', port: Number(process.env.PORT) } }`,
      'pages/+config.js': `export default { extends: ['import:preset/config:default'] }`,
      'pages/index/+Page.js': `export default () => 'page'`,
      'pages/+onRenderHtml.js': `import { escapeInject } from 'vike/server'
        export default ({ config }) => escapeInject\`<html><body><p id="value">\${config.word}</p></body></html>\``,
    },
  },
}

test.for(Object.keys(HOSTS))('%s follows its preset, also past a typo', async (name) => {
  const { command, route = '/', preset, files } = HOSTS[name]
  const { root, write, patch, addPackage } = createProject()
  const { dir, file, set } = addPackage('preset', { esm: true })
  patch(`${dir}/package.json`, {
    exports: { '.': './preset.js', './preset': './preset.js', './config': './preset.js' },
  })
  write(`${dir}/preset.js`, `import { value } from './dist/value.js'; ${preset}`)
  for (const entry of Object.entries(files)) write(...entry)
  const [bin, ...args] = command.split(' ')
  const server = await serve(
    root,
    (port) => [path.join(HOME, '.bin', bin), ...args.map((word) => word.replace('PORT', port))],
    { env: userEnv({ NO_UPDATE_NOTIFIER: '1' }) },
  )
  async function read() {
    const response = await fetch(server.url + route, {
      headers: { accept: route.includes('.css') ? 'text/css' : 'text/html' },
    })
    return /id="value">(\w+)/.exec(await response.text())?.[1]
  }
  await expect.poll(read, SLOW).toBe('v1')
  set('v2')
  await expect.poll(read, SLOW).toBe('v2')
  const seen = server.output.length
  write(file, `export const value = 'v`)
  // Some tools load the preset only for a request.
  await expect
    .poll(
      () =>
        read()
          .catch(() => {})
          .then(() => server.output.slice(seen)),
      SLOW,
    )
    .toMatch(/error/i)
  set('v3')
  await expect.poll(read, SLOW).toBe('v3')
})

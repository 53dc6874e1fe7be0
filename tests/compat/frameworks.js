// The same small app in five frameworks. Its page shows `server`, which only the server imports, and `shared`.
const SERVER = `import { value as linked } from 'linked-server'; import { value as copied } from 'copied-server'`
const SHARED = `import { value as linkedShared } from 'linked-shared'; import { value as copiedShared } from 'copied-shared'`
const server = '[linked, copied].join()'
const shared = '[linkedShared, copiedShared].join()'
const PLUGIN = `import requireCache from '@require-cache/vite-plugin'; const ours = process.env.WITHOUT_PLUGIN ? [] : [requireCache()]`

const viteConfig = (imports, plugins) =>
  `${PLUGIN}; ${imports}; export default { plugins: [${plugins}, ours] }`
const reactBody = (
  text,
) => `const [isMounted, setMounted] = useState(false); useEffect(() => setMounted(true), [])
  return <><h1 id="title">${text}</h1><p id="server">{data}</p><p id="shared">{${shared}}</p><p id="hydrated">{isMounted && ${shared}}</p></>`

/** `page` gives the file and the source of the page with this title. */
export const FRAMEWORKS = {
  SvelteKit: {
    command: ['vite/bin/vite.js', 'dev'],
    files: {
      'vite.config.js': viteConfig(`import { sveltekit } from '@sveltejs/kit/vite'`, 'sveltekit()'),
      'src/app.html': '<html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
      'src/routes/+page.server.js': `${SERVER}; export const load = () => ({ text: ${server} })`,
    },
    page: (text) => [
      'src/routes/+page.svelte',
      `<script>${SHARED}; import { onMount } from 'svelte'; let { data } = $props(); let isMounted = $state(false); onMount(() => { isMounted = true })</script>
      <h1 id="title">${text}</h1><p id="server">{data.text}</p><p id="shared">{${shared}}</p><p id="hydrated">{isMounted ? ${shared} : ''}</p>`,
    ],
  },
  Astro: {
    command: ['astro/bin/astro.mjs', 'dev'],
    files: {
      'astro.config.js': `${PLUGIN}; export default { devToolbar: { enabled: false }, vite: { plugins: ours } }`,
    },
    page: (text) => [
      'src/pages/index.astro',
      `---\n${SERVER}; ${SHARED}\n---
      <html><head></head><body><h1 id="title">${text}</h1><p id="server">{${server}}</p><p id="shared">{${shared}}</p><p id="hydrated"></p>
      <script>${SHARED}; document.getElementById('hydrated').textContent = ${shared}</script></body></html>`,
    ],
  },
  'React Router': {
    command: ['vite/bin/vite.js', 'dev'],
    dependencies: [
      '@react-router/dev@8',
      '@react-router/node@8',
      'react-router@8',
      'isbot@5',
      'react@19',
      'react-dom@19',
      'vite@8',
    ],
    files: {
      'vite.config.js': viteConfig(`import { reactRouter } from '@react-router/dev/vite'`, 'reactRouter()'),
      'app/routes.js': `export default [{ index: true, file: 'home.jsx' }]`,
      'app/root.jsx': `import { Outlet, Scripts } from 'react-router'; export default function Root() { return <html><head /><body><Outlet /><Scripts /></body></html> }`,
      'app/text.server.js': `${SERVER}; export const text = ${server}`,
    },
    page: (text) => [
      'app/home.jsx',
      `${SHARED}; import { useEffect, useState } from 'react'; import { text } from './text.server.js'
      export const loader = () => text
      export default function Home({ loaderData: data }) { ${reactBody(text)} }`,
    ],
  },
  'TanStack Start': {
    command: ['vite/bin/vite.js', 'dev'],
    files: {
      'vite.config.js': viteConfig(
        `import { tanstackStart } from '@tanstack/react-start/plugin/vite'; import react from '@vitejs/plugin-react'`,
        'tanstackStart(), react()',
      ),
      'src/router.tsx': `import { createRouter } from '@tanstack/react-router'; import { routeTree } from './routeTree.gen'; export const getRouter = () => createRouter({ routeTree })`,
      'src/routes/__root.tsx': `import { createRootRoute, HeadContent, Outlet, Scripts } from '@tanstack/react-router'
        export const Route = createRootRoute({ component: () => <html><head><HeadContent /></head><body><Outlet /><Scripts /></body></html> })`,
      'src/text.ts': `${SERVER}; import { createServerFn } from '@tanstack/react-start'; export const getText = createServerFn().handler(() => ${server})`,
    },
    page: (text) => [
      'src/routes/index.tsx',
      `${SHARED}; import { createFileRoute } from '@tanstack/react-router'; import { useEffect, useState } from 'react'; import { getText } from '../text'
      export const Route = createFileRoute('/')({ loader: () => getText(), component: Home })
      function Home() { const data = Route.useLoaderData(); ${reactBody(text)} }`,
    ],
  },
  Nuxt: {
    command: ['nuxt/bin/nuxt.mjs', 'dev'],
    files: {
      'nuxt.config.js': `export default { telemetry: false, devtools: { enabled: false }, modules: process.env.WITHOUT_PLUGIN ? [] : ['@require-cache/vite-plugin/nuxt'], requireCache: {} }`,
      'server/api/text.js': `${SERVER}; export default defineEventHandler(() => ${server})`,
    },
    page: (text) => [
      'app/app.vue',
      `<script setup>${SHARED}; const { data } = await useFetch('/api/text'); const isMounted = ref(false); onMounted(() => (isMounted.value = true))</script>
      <template><h1 id="title">${text}</h1><p id="server">{{ data }}</p><p id="shared">{{ ${shared} }}</p><p id="hydrated">{{ isMounted ? ${shared} : '' }}</p></template>`,
    ],
  },
}

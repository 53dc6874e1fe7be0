// What `npm run test:compat` installs, and the tests that it runs on each. Without `node`, it is the present one.
const REACT = ['react@19', 'react-dom@19']
const LOADERS = ['memfs@4', 'tsx@4', 'vite@8', 'jiti@2', 'import-in-the-middle@3']
const SERVERS = ['express@5', 'fastify@5', 'hono@5', '@hono/node-server', 'koa@3', 'webpack@5']

const node = (major, ...tests) => ({
  name: `node ${major}`,
  node: major,
  packages: [...LOADERS, ...SERVERS],
  tests: ['tests/core/', ...tests],
})
const next = (major, react, names) => ({
  name: `next ${major}`,
  packages: [`next@${major}`, `react@${react}`, `react-dom@${react}`],
  tests: ['tests/next/', 'tests/browser/next', 'tests/compat/next-state', '-t', names],
})
const vite = (major) => ({
  name: `vite ${major}`,
  packages: [`vite@${major}`, ...REACT],
  tests: ['tests/vite/', 'tests/browser/vite'],
})
const webpack = (version, ...tests) => ({
  name: `webpack ${version}`,
  packages: [`webpack@${version}`, 'memfs@4'],
  tests,
  env: { TEST_BUNDLER: 'webpack' },
})
const rspack = (major) => ({
  name: `rspack ${major}`,
  packages: [`@rspack/core@${major}`, `@rsbuild/core@${major}`, 'memfs@4'],
  tests: ['tests/webpack/plugin', 'tests/webpack/load', 'tests/webpack/tools', 'tests/compat/rspack'],
  env: { TEST_BUNDLER: '@rspack/core' },
})

// `npm test` has covered the present Node, with the locked versions of Next, Vite and webpack.
export const RUNS = [
  node(22),
  node(24, 'tests/command/'),
  node(26),
  { name: 'windows', node: 20, platform: 'win', packages: [], tests: ['tests/compat/windows'] },
  {
    name: 'package managers and TypeScript loaders',
    node: 20,
    packages: [
      'pnpm@10',
      '@yarnpkg/cli-dist@4',
      'ts-node@10',
      'typescript@5',
      '@swc-node/register@1',
      '@swc/core@1',
    ],
    tests: ['tests/compat/installs', 'tests/compat/typescript'],
  },
  {
    name: 'whole apps under the command',
    node: 24,
    packages: [
      'express-generator@4', 'express@4', 'cookie-parser', 'ejs@3', 'http-errors', 'morgan', 'debug',
      'fastify@5', 'fastify-cli@7', 'fastify-plugin', '@fastify/autoload', '@fastify/sensible',
      '@nestjs/cli@11', '@nestjs/common@11', '@nestjs/core@11', '@nestjs/platform-express@11', '@nestjs/schedule@6', 'reflect-metadata', 'rxjs', 'ts-node@10', 'typescript@5',
      'sails@1',
    ],
    tests: ['tests/compat/apps'],
  },
  next(14, 18, 'every kind|open tabs'),
  next(15, 19, 'every kind|open tabs|only the importers|across edits'),
  { name: 'next 16.2', node: 24, packages: ['next@16.2', ...REACT], tests: ['tests/compat/next-state', 'tests/compat/next-holders', '-t', 'turbopack.*(only the importers|use cache" over|the proxy)'] },
  {
    name: 'next 16 with libraries',
    node: 24,
    packages: [
      'next@16',
      ...REACT,
      'prisma@7',
      '@prisma/client@7',
      '@prisma/adapter-libsql@7',
      'mongoose@9',
      'yalc',
      'pnpm@10',
      'typescript@5',
      '@types/node@24',
      '@types/react@19',
    ],
    tests: ['tests/compat/next-'],
  },
  vite(6),
  vite(7),
  {
    name: 'vite 8 with frameworks',
    node: 24,
    packages: [
      'vite@8',
      'vitest@4',
      'tsdown',
      'pnpm@10',
      'astro@7',
      'nuxt@4',
      'vue@3',
      '@sveltejs/kit@3',
      '@sveltejs/vite-plugin-svelte@7',
      'svelte@5',
      '@tanstack/react-start@1',
      '@tanstack/react-router@1',
      '@vitejs/plugin-react@6',
      'nitro@3.0.261103-rc',
      '@cloudflare/vite-plugin@1',
      'wrangler@4',
      '@yarnpkg/cli-dist@4',
      ...REACT,
    ],
    tests: ['tests/compat/frameworks', 'tests/compat/runners'],
  },
  webpack('4', 'tests/webpack/regex-list'),
  webpack('5.90', 'tests/webpack/'),
  {
    name: 'webpack 5 with build tools',
    node: 24,
    packages: [
      'webpack@5',
      'memfs@4',
      'babel-loader',
      '@babel/core',
      'css-loader',
      'postcss-loader',
      'postcss@8',
      'tailwindcss@3',
    ],
    tests: ['tests/webpack/', 'tests/compat/build-tools'],
  },
  rspack(1),
  rspack(2),
]

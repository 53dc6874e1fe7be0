import os from 'node:os'

const shared = {
  exclude: ['**/node_modules/**', '**/.tmp/**'],
  testTimeout: 180_000,
  expect: { poll: { timeout: Number(process.env.POLL_MS ?? 30_000), interval: 50 } },
}

// These send signals, and look at process groups.
const NEEDS_POSIX =
  process.platform === 'win32' ? ['tests/command/**', 'tests/vite/{new-process,handover}.test.js'] : []

export default {
  test: {
    // The tests mostly wait for other processes, so two at once suit even a small machine.
    maxWorkers: Math.max(2, os.availableParallelism() - 1),
    projects: [
      {
        test: {
          ...shared,
          name: 'main',
          include: ['packages/*/src/**/*.test.js', 'tests/**/*.test.js'],
          exclude: [...shared.exclude, ...NEEDS_POSIX, 'tests/install/**', 'tests/compat/**'],
          globalSetup: 'tests/support/global-setup.js',
        },
      },
      // `npm run test:compat` installs what these need.
      {
        test: {
          ...shared,
          name: 'compat',
          include: ['tests/compat/*.test.js'],
          globalSetup: 'tests/support/global-setup.js',
          testTimeout: 400_000,
        },
      },
      // It needs the tarballs and the registry. To remove a whole install can take a while on a busy disk.
      {
        test: {
          ...shared,
          name: 'install',
          include: ['tests/install/*.test.js'],
          testTimeout: 600_000,
          hookTimeout: 120_000,
        },
      },
    ],
  },
}

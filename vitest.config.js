export default {
  test: {
    include: ['packages/*/src/**/*.test.js', 'tests/**/*.test.js'],
    exclude: ['**/node_modules/**', '**/.tmp/**'],
    globalSetup: 'tests/support/global-setup.js',
    testTimeout: 180_000,
    expect: { poll: { timeout: 30_000, interval: 50 } },
  },
}

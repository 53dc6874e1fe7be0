import requireCache from '@require-cache/vite-plugin'

export default {
  plugins: [!process.env.WITHOUT_PLUGIN && requireCache()],
  // Node loads an external, and Node's cache is the one that goes stale.
  ssr: { external: ['@acme/vite-greeting'] },
}

import { withRequireCache } from '@require-cache/webpack-plugin/next'

const config = {
  serverExternalPackages: ['@acme/greeting'],
  // Otherwise Next writes an AGENTS.md into this folder.
  agentRules: false,
  experimental: { agentUpgrade: false },
}

export default process.env.WITHOUT_PLUGIN ? config : withRequireCache(config)

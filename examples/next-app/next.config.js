import { withRequireCache } from '@require-cache/webpack-plugin/next'

const config = { serverExternalPackages: ['@acme/greeting'] }

export default process.env.WITHOUT_PLUGIN ? config : withRequireCache(config)

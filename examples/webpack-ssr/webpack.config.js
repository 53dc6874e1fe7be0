import requireCache from '@require-cache/webpack-plugin'

// Without `linked`, nothing watches the external, and the server falls behind as it does with no plugin.
export const plugin = requireCache({ linked: !process.env.WITHOUT_PLUGIN })

const shared = {
  mode: 'development',
  devtool: 'source-map',
  context: import.meta.dirname,
  stats: 'errors-warnings',
}

export default [
  { ...shared, entry: './src/entry-client.js', output: { filename: 'client.js', publicPath: '/' } },
  {
    ...shared,
    target: 'node20',
    entry: './src/entry-server.js',
    output: { filename: 'server.cjs', library: { type: 'commonjs2' } },
    externals: { '@acme/webpack-greeting': 'commonjs @acme/webpack-greeting' },
    plugins: [plugin],
  },
]

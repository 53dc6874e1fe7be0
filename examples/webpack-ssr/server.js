import http from 'node:http'
import webpack from 'webpack'
import devMiddleware from 'webpack-dev-middleware'
import config, { plugin } from './webpack.config.js'

const serveAssets = devMiddleware(webpack(config))

async function renderPage(response) {
  try {
    const { render } = await plugin.load()
    const html = render()
    response.setHeader('content-type', 'text/html').end(html)
  } catch (error) {
    response.writeHead(500, { 'content-type': 'text/plain' }).end(error.stack)
  }
}

const port = process.env.PORT ?? 3000
http
  .createServer((request, response) =>
    request.url.startsWith('/client.')
      ? serveAssets(request, response, () => response.writeHead(404).end())
      : renderPage(response),
  )
  .listen(port, '127.0.0.1', () => console.log(`http://127.0.0.1:${port}`))

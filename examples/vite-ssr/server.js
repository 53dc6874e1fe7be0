import http from 'node:http'
import { createServer } from 'vite'

const server = http.createServer()
const vite = await createServer({ appType: 'custom', server: { middlewareMode: true, hmr: { server } } })

vite.middlewares.use(async (request, response, next) => {
  try {
    const { render } = await vite.ssrLoadModule('/src/entry-server.js')
    const html = await vite.transformIndexHtml(request.url, render())
    response.setHeader('content-type', 'text/html').end(html)
  } catch (error) {
    next(error)
  }
})

const port = process.env.PORT ?? 5173
server
  .on('request', vite.middlewares)
  .listen(port, '127.0.0.1', () => console.log(`http://127.0.0.1:${port}`))

import { greeting } from '@acme/vite-greeting'

export function render() {
  return `<!doctype html>
    <html lang="en">
      <meta charset="utf-8" />
      <title>require-cache with Vite</title>
      <link rel="icon" href="data:," />
      <body style="max-width: 46rem; margin: 3rem auto; font: 17px/1.5 system-ui, sans-serif">
        <h1>require-cache with Vite</h1>
        <p>Edit <code>examples/vite-ssr/greeting/index.js</code> and save. Both sides follow.</p>
        <h2>Server: <output id="server">${greeting}</output></h2>
        <h2>Client: <output id="client">…</output></h2>
        <script type="module" src="/src/entry-client.js"></script>
      </body>
    </html>`
}

import express from 'express'
import { greeting } from './greeting/index.js'

const app = express()

app.get('/', (request, response) => {
  response.send(`<!doctype html>
    <title>require-cache with Express</title>
    <link rel="icon" href="data:," />
    <body style="max-width: 46rem; margin: 3rem auto; font: 17px/1.5 system-ui, sans-serif">
      <h1>require-cache with Express</h1>
      <p>Edit <code>greeting/index.js</code> or <code>server.js</code>, save, and reload this page.</p>
      <h2>Greeting: <output id="server">${greeting}</output></h2>
    </body>`)
})

const port = process.env.PORT ?? 3000
app.listen(port, '127.0.0.1', () => console.log(`http://127.0.0.1:${port}`))

import { greeting } from '@acme/greeting'
import { ClientValue } from './client-value.js'
import { countRequest } from './requests.js'

export const dynamic = 'force-dynamic'

export default function Page() {
  return (
    <main>
      <h1>require-cache with Next.js</h1>
      <p>
        Edit <code>examples/next-app/greeting/index.js</code> and save. Both sides follow, and the server
        keeps count.
      </p>
      <div className="sides">
        <section>
          <h2>Server</h2>
          <output id="server">{greeting}</output>
        </section>
        <section>
          <h2>Client</h2>
          <ClientValue />
        </section>
        <section>
          <h2>Requests so far</h2>
          <output id="requests">{countRequest()}</output>
        </section>
      </div>
      <footer>
        Start it with <code>WITHOUT_PLUGIN=1</code> to see the server fall behind.
      </footer>
    </main>
  )
}

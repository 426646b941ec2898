// For cases that are about what a policy says, and not about how a push reaches the hook.
import { checkPolicy } from '../../src/index.js'
import './in-process.js'
import { serverAndClient } from './server.js'
import { oidIn } from './store.js'

/** As `serverAndClient`. The server has no hooks, and sees all of the client's objects. */
export function withPolicy(policy) {
  const { server, client } = serverAndClient()
  server.write('objects/info/alternates', `${client.path('objects')}\n`)
  if (policy !== undefined) server.write('refguard.yml', policy)

  /** What pre-receive would say to a forced push of these "<source>:<full name>". Nothing is changed. */
  const judge = (refspecs, options) => {
    const updates = refspecs.split(' ').map((refspec) => {
      const [source, ref] = refspec.split(':')
      return { ref, old: oidIn(server, ref) ?? null, new: source ? (oidIn(client, source) ?? source) : null }
    })
    return checkPolicy(server.dir, updates, options)
  }
  return { server, client, judge }
}

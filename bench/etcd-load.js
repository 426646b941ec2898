// Asks of etcd what pushes ask of it, for many groups at once: two reads and one compare-and-swap, each on a new connection.
import { importSource } from '../scripts/import-source.js'

const [GROUPS, SECONDS] = [32, 5]
const { Etcd } = await importSource('src/replica/etcd.ts')
const etcd = new Etcd([process.argv[2]], { get: () => undefined }, '.')
// With a full list of recent decisions.
const state = JSON.parse((await etcd.get('refguard/groups/small')).value)
const value = JSON.stringify(state)

const end = Date.now() + 1000 * SECONDS
let writes = 0
const load = async (key) => {
  for (; Date.now() < end; writes++) {
    await etcd.get(key)
    await etcd.swap(key, (await etcd.get(key))?.revision ?? '0', value)
  }
}
const size = async () =>
  Number((await (await fetch(`${process.argv[2]}/v3/maintenance/status`, { method: 'POST' })).json()).dbSize)
const before = await size()
await Promise.all(Array.from({ length: GROUPS }, (_, i) => load(`load/${i}`)))
const growth = ((await size()) - before) / writes
console.log(
  `\netcd took ${Math.round(writes / SECONDS)} writes a second from ${GROUPS} groups. A group's key has ${value.length} bytes, and each write added ${Math.round(growth)} to the store.`,
)

import fs from 'node:fs'
import path from 'node:path'
import { CLI, exec } from './measure.js'

const RUNS = 101
const POLICY = 'rules:\n  - refs: [refs/heads/release/*]\n    deny: [delete, force-push]\n'

/** What the default hooks add to a fast-forward of one ref, counted in starts of Node so that machines can be compared. */
export function* push(scratch) {
  const client = path.join(scratch, 'client')
  exec(scratch, ['git', 'init', '-q', '-b', 'main', client])
  const commit = () => exec(client, ['git', 'commit', '-q', '--allow-empty', '-m', 'work'])
  commit()

  const seconds = (command) => {
    const start = performance.now()
    exec(client, command)
    return (performance.now() - start) / 1000
  }
  const row = (work, policy, ratioAtMost) => {
    const [guarded, plain] = ['guarded', 'plain'].map((name) => fs.mkdtempSync(path.join(scratch, name)))
    const pushTo = (server) => seconds(['git', 'push', '-q', server, 'main'])
    for (const server of [guarded, plain]) exec(server, ['git', 'init', '-q', '--bare', '-b', 'main'])
    exec(guarded, [process.execPath, CLI, 'install'])
    if (policy) fs.writeFileSync(path.join(guarded, 'refguard.yml'), policy)
    for (const server of [guarded, plain]) pushTo(server)
    const ours = () => {
      commit()
      return { seconds: pushTo(guarded) - pushTo(plain), peak: NaN }
    }
    const theirs = () => ({ seconds: seconds([process.execPath, '-e', '0']) })
    return { work, ours, against: '`node -e 0`', theirs, runs: RUNS, ratioAtMost }
  }

  yield row('time that the hooks add to a push of one commit', undefined, 2.3)
  yield row('the same with a three-line policy', POLICY, 2.5)
}

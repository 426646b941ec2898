import { spawn } from 'node:child_process'
import path from 'node:path'
import { CLI, exec, timed } from './measure.js'
import { packedStore, withCommits } from './repositories.js'

const LOAD = path.join(import.meta.dirname, 'etcd-load.js')
const FREE_PORT =
  'const s = net.createServer().listen(0, "127.0.0.1", () => (console.log(`${s.address().port}`), s.close()))'

/** Three members on this machine, with one node of etcd. */
export function* replica(scratch) {
  const [url, peer] = [0, 1].map(() => `http://127.0.0.1:${exec('.', [process.execPath, '-e', FREE_PORT]).trim()}`)
  const addresses = Object.entries({
    'listen-client': url,
    'advertise-client': url,
    'listen-peer': peer,
    'initial-advertise-peer': peer,
  })
  const flags = [...addresses.map(([name, value]) => `--${name}-urls=${value}`), `--initial-cluster=default=${peer}`]
  const etcd = spawn('etcd', [`--data-dir=${scratch}/etcd`, ...flags], { stdio: 'ignore' })

  /** A group, and a copy of its first member that is in none and has no hooks. */
  const group = (name, build) => {
    const [plain, ...members] = ['plain', 'a', 'b', 'c'].map((one) => path.join(scratch, `${name}-${one}.git`))
    build(plain)
    for (const [i, dir] of members.entries()) {
      exec(scratch, ['cp', '-r', plain, dir])
      exec(dir, [
        process.execPath,
        CLI,
        'replica',
        'join',
        '--etcd',
        url,
        '--group',
        name,
        '--name',
        'abc'[i],
        '--url',
        dir,
      ])
    }
    const client = path.join(scratch, `${name}-client.git`)
    exec(scratch, ['git', 'clone', '-q', '--bare', '--single-branch', '--no-tags', `file://${plain}`, client])
    const push = (to, ...refspecs) => timed(client, ['git', 'push', '-q', '--atomic', to, ...refspecs])
    const advance = (to) => {
      const tip = exec(to, ['git', 'rev-parse', 'main']).trim()
      return push(to, `${exec(client, ['git', 'commit-tree', '-p', tip, '-m', 'next', 'main^{tree}']).trim()}:main`)
    }
    return { client, plain, push, first: members[0], voted: () => advance(members[0]), unvoted: () => advance(plain) }
  }
  const added =
    ({ voted, unvoted }) =>
    () => {
      const [all, own] = [voted(), unvoted()]
      return { ...all, seconds: all.seconds - own.seconds }
    }

  try {
    const small = group('small', (dir) => withCommits(dir, 10))
    const node = () => timed('.', [process.execPath, '-e', '0'])
    yield {
      work: 'a push of one ref to three members',
      ours: small.voted,
      against: '`node -e 0`',
      theirs: node,
      runs: 31,
      ratioAtMost: 16,
    }

    const large = group('large', (dir) => packedStore(dir, 1_000_000))
    yield {
      work: 'what the group adds to it at 1,000,000 refs',
      ours: added(large),
      against: 'the same at one ref',
      theirs: added(small),
      runs: 9,
      ratioAtMost: 1.5,
    }

    const input = Array.from({ length: 50_000 }, (_, i) => `create refs/heads/many/${i} refs/heads/main\n`).join('')
    exec(small.client, ['git', 'update-ref', '--stdin'], { input })
    const many = (to) => () => small.push(to, 'refs/heads/many/*:refs/heads/many/*')
    yield {
      work: 'an atomic push of 50,000 refs to three members',
      ours: many(small.first),
      against: 'to one repository without hooks',
      theirs: many(small.plain),
      runs: 1,
    }
    exec(small.first, [process.execPath, CLI, 'replica', 'status'])

    console.log(exec('.', [process.execPath, LOAD, url]))
  } finally {
    etcd.kill('SIGKILL')
  }
}

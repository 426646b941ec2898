import fs from 'node:fs'
import path from 'node:path'
import { CLI, exec, timed } from './measure.js'

const POLICY = `rules:
  - refs: ~ALL
    commits: { message: '[A-Z]+-[0-9]+', author-email: '@example\\.com$', committer-email: '@example\\.com$' }
    files: { max-size: 10m, deny: ['**/*.pem'] }
`

const CHECK = `export default async function* (update) {
  for await (const commit of update.commits())
    for await (const file of commit.files())
      if (file.path.endsWith('.pem') || !commit.message) yield { message: 'No.' }
}`

/** 10,000 new commits, each of which changes three of 2,000 files in 50 folders. */
export function* content(scratch) {
  const dir = path.join(scratch, 'content.git')
  exec(scratch, ['git', 'init', '-q', '--bare', '-b', 'main', dir])
  const data = (text) => `data ${text.length}\n${text}\n`
  const file = (n, i) => `M 644 inline src/folder-${n % 50}/file-${n % 2000}.txt\n${data(`${n} ${i}\n`.repeat(20))}`
  const commit = (i) =>
    `commit refs/heads/main\ncommitter Bench <bench@example.com> ${1_600_000_000 + i} +0000\n` +
    data(`Change three files\n\nThis is why they had to change.\n\nSee PROJ-${i}.\n`) +
    (i ? [3, 7, 11].map((step) => i * step) : Array.from({ length: 2000 }, (_, n) => n)).map((n) => file(n, i)).join('')
  exec(dir, ['git', 'fast-import', '--quiet'], { input: Array.from({ length: 10_002 }, (_, i) => commit(i)).join('') })
  exec(dir, ['git', 'repack', '-qadf'])
  const [tip, first, base] = exec(dir, ['git', 'rev-parse', 'main', 'main~10000', 'main~10001']).split('\n')
  exec(dir, ['git', 'update-ref', 'refs/heads/main', base])
  exec(dir, [process.execPath, CLI, 'install'])
  fs.writeFileSync(path.join(dir, 'refguard.yml'), POLICY)

  const hook = (oid) =>
    timed(dir, ['hooks/pre-receive'], { input: `${base} ${oid} refs/heads/main\n`, env: { GIT_DIR: '.' } })
  yield {
    work: 'commit and file rules, 10,000 commits, minus the same hook for one',
    ours() {
      const [all, one] = [hook(tip), hook(first)]
      return { ...all, seconds: all.seconds - one.seconds }
    },
    against: '`git rev-list --objects`, piped to `git cat-file --batch-check`',
    theirs: () =>
      timed(dir, [
        'sh',
        '-c',
        `git rev-list --objects ${base}..${tip} | git cat-file --batch-check='%(objectsize) %(rest)'`,
      ]),
    runs: 9,
    ratioAtMost: 2,
  }

  fs.writeFileSync(path.join(dir, 'check.mjs'), CHECK)
  const withRule = (refs, oid) => {
    fs.writeFileSync(path.join(dir, 'refguard.yml'), `rules: [{ refs: ${refs}, check: check.mjs }]`)
    return hook(oid)
  }
  const minus = (one, other) => ({ ...one, seconds: one.seconds - other.seconds })
  yield {
    work: 'an own check of one commit, minus the same hook if the rule does not match',
    ours: () => minus(withRule('~ALL', first), withRule('refs/tags/*', first)),
    against: '`node -e 0`',
    theirs: () => timed(dir, [process.execPath, '-e', '0']),
    runs: 21,
  }
  yield {
    work: 'an own check of 10,000 commits and their files, minus the same hook for one',
    ours: () => minus(withRule('~ALL', tip), withRule('~ALL', first)),
    against: '`git log --raw`',
    theirs: () => timed(dir, ['git', 'log', '--raw', `${base}..${tip}`]),
    runs: 9,
    ratioAtMost: 3,
  }
}

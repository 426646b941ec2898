// Other tools, where they do the same work. Nothing here has a budget.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { CLI, exec, gitIsAtLeast, timed } from './measure.js'
import { packedStore } from './repositories.js'

/** It needs a later Node than refguard does, so it is installed for the run and is no dependency. */
const TSGIT = '@scolladon/tsgit@6.0.0'

export function* others(scratch) {
  const dir = path.join(scratch, 'others.git')
  packedStore(dir, 1_000_000)
  yield* gitRefsVerify(dir)
  yield* tsgit(dir, scratch)
}

function* gitRefsVerify(files) {
  if (!gitIsAtLeast(50)) return console.log('| `git refs verify` | skipped: it takes git 2.50 or later | | | | |')
  const tables = `${files}.reftable`
  fs.cpSync(files, tables, { recursive: true })
  exec(tables, ['git', 'refs', 'migrate', '--ref-format=reftable'])
  for (const [prefix, dir] of Object.entries({ '': files, 'reftable: ': tables })) {
    yield {
      work: `${prefix}\`verify --no-objects\``,
      ours: () => timed(dir, [process.execPath, CLI, 'verify', '--no-objects']),
      against: '`git refs verify`',
      theirs: () => timed(dir, ['git', 'refs', 'verify']),
    }
  }
}

function* tsgit(dir, scratch) {
  if (parseInt(process.versions.node) < 24) return console.log('| tsgit | skipped: it takes Node 24 | | | | |')
  execFileSync('npm', ['install', '--silent', '--ignore-scripts', '--prefix', scratch, TSGIT])
  const script = (text) => () => timed(scratch, [process.execPath, '--input-type=module', '-e', text, dir])
  const row = (work, ours, theirs) => ({
    work,
    ours: script(`
      import { openRefs } from ${JSON.stringify(path.join(CLI, '../index.js'))}
      const refs = openRefs(process.argv[1])
      if (!(${ours})) process.exit(1)`),
    against: 'tsgit',
    theirs: script(`
      import { openRepository } from '@scolladon/tsgit'
      const repository = await openRepository({ cwd: process.argv[1] })
      if (!(${theirs})) process.exit(1)`),
    runs: 3,
  })
  yield row(
    'reading one ref with the library',
    `refs.read('refs/pull/251/head')`,
    `await repository.primitives.resolveRef('refs/pull/251/head')`,
  )
  yield row(
    'listing 100,001 branches with the library',
    `[...refs.list('refs/heads/')].length === 100001`,
    `(await repository.branch.list()).branches.length === 100001`,
  )
}

// Whatever happens, the commits of each record that says `kept` survive `git gc --prune=now`, or `verify` has warned.
import fs from 'node:fs'
import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { LONG_RUNS, seeded } from '../../support/arbitrary.js'
import { cli, cliFindings } from '../../support/cli.js'
import { HAS_REFTABLE, ids } from '../../support/repo.js'
import { JOURNAL, backdate, chain, guarded, journalOf, refsOf } from '../../support/server.js'

const STEPS = 'push push push delete delete kill prune expiry shrink unprotect unprotect repair gc'.split(' ')
const step = fc.record({
  what: fc.noBias(fc.constantFrom(...STEPS)),
  branch: fc.noBias(fc.constantFrom('a', 'b', 'c', 'd')),
  choice: fc.noBias(fc.nat(11)),
})
const GC = 'git -c gc.reflogExpire=now -c gc.reflogExpireUnreachable=now gc -q --prune=now'
const UNPROTECT = [
  'git reflog expire --expire=now --all',
  'git update-ref -d REFGUARD_HEAD',
  'git config --remove-section gc.REFGUARD_HEAD || :',
  'rm -f objects/pack/*.keep; git reflog expire --expire=now --all',
]
const DIE = `cat >/dev/null; [ "$DIE_IN" != "\${0##*/}$1" ] || kill -9 "$(cat pid)"`
const FORMATS = HAS_REFTABLE ? ['files', 'reftable'] : ['files']

test.each(FORMATS)(
  'kept commits stay, through pushes, kills, prunes, expiry, repair and gc: %s',
  async (format) => {
    const { server, client, push } = guarded({ flags: format === 'files' ? [] : ['--ref-format=reftable'] })
    for (const hook of ['pre-receive', 'reference-transaction']) chain(server, hook, DIE)
    /** Dropped tips, by their branches, that nobody has asked to forget. It owes nothing to refguard's own records. */
    let owed = []
    const dropping = (branch, change) => {
      const ref = `refs/heads/${branch}`
      const tip = refsOf(server)[ref]
      change()
      if (tip && refsOf(server)[ref] !== tip) owed.push({ branch, tip, age: 0 })
    }
    const newCommit = (i) => client.git('commit-tree', '-p', 'main', '-m', `step ${i}`, 'HEAD^{tree}')
    const succeed = async (...args) => expect(await cli(server, ...args)).toMatchObject({ status: 0 })
    const actions = {
      push: ({ branch }, i) =>
        dropping(branch, () => expect(push(`+${newCommit(i)}:refs/heads/${branch}`).status).toBe(0)),
      delete: ({ branch, choice }) =>
        dropping(branch, () =>
          choice % 3 ? push(`:refs/heads/${branch}`) : server.git('update-ref', '-d', `refs/heads/${branch}`),
        ),
      kill: ({ branch, choice }, i) =>
        dropping(branch, () => {
          const at = ['pre-receive', 'reference-transactionprepared', 'reference-transactioncommitted'][choice % 3]
          const receivePack = `--receive-pack=echo $$ >${server.path('pid')}; DIE_IN=${at} exec git receive-pack`
          push(receivePack, `${choice % 2 ? '' : `+${newCommit(i)}`}:refs/heads/${branch}`)
          server.sh('find . -name "*.lock" ! -path "./refguard/*" -delete -o -name packed-refs.new -delete')
        }),
      prune: async ({ branch }) => {
        await succeed('journal', 'prune', `refs/heads/${branch}`, '--before', 'now')
        owed = owed.filter((one) => one.branch !== branch)
      },
      expiry: async () => {
        await succeed('journal', 'prune')
        if (fs.existsSync(server.path(JOURNAL))) backdate(server, 35)
        owed = owed.map((one) => ({ ...one, age: one.age + 35 })).filter(({ age }) => age < 90)
      },
      shrink: ({ choice }) => server.git('config', 'refguard.journalLimit', choice % 2 ? '1k' : '64m'),
      unprotect: async ({ choice }, i) => {
        // A killed push is journalled by the next one.
        push(`+${newCommit(i)}:refs/heads/other`)
        server.unguarded(UNPROTECT[choice % UNPROTECT.length])
        const warned = ids(await cliFindings(server))
        const copy = server.copy()
        copy.unguarded(GC)
        if (missingIn(copy).length) expect(warned).toContain('keptCommitsAtRisk')
        fs.rmSync(copy.dir, { recursive: true })
        if (choice < 4) await succeed('repair', '--apply')
        else if (choice < 6) await succeed('install')
        else push(`${newCommit(i)}:refs/heads/new-${i}`)
      },
      repair: async () => {
        server.write('config', '')
        await succeed('repair', '--apply')
      },
      gc: () => server.unguarded(GC),
    }
    const missingIn = (repo) => {
      const tips = [...owed.map(({ tip }) => tip), ...journalOf(repo).flatMap(({ kept, old }) => (kept ? old : []))]
      return (
        repo.run('git', ['cat-file', '--batch-check'], { input: tips.join('\n') }).stdout.match(/^\w+(?= missing)/gm) ??
        []
      )
    }

    for (const [i, one] of fc.sample(step, seeded(LONG_RUNS || 20)).entries()) {
      await actions[one.what](one, i)
      const warned = ids(await cliFindings(server)).filter((id) => id.startsWith('kept'))
      expect({ i, ...one, warned, missing: missingIn(server) }).toEqual({ i, ...one, warned: [], missing: [] })
    }
    server.unguarded(`${GC}; git fsck --no-dangling`)
    expect(missingIn(server)).toEqual([])
    expect(JSON.parse((await cli(server, 'status', '--format', 'json')).stdout).findings).not.toContainEqual(
      expect.objectContaining({ id: 'journalGap' }),
    )
  },
  120_000 + LONG_RUNS * 2000,
)

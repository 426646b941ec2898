// Several writers at once, while pushes are killed, and members are killed, pruned, copied and destroyed.
import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect } from '@jest/globals'
import fc from 'fast-check'
import { unlessAbsent } from '../../src/system/files.js'
import { LONG_RUNS, seeded } from '../support/arbitrary.js'
import { startEtcd } from '../support/etcd.js'
import { cloneOf, group, refguard, statesIn } from '../support/group.js'
import { testWith } from '../support/needs.js'
import { HAS_REFTABLE, Repo, scratch, start } from '../support/repo.js'
import { journalOf, refsOf } from '../support/server.js'

const WRITERS = 3
const ROUNDS = LONG_RUNS || 6
const steps = fc.record({
  member: fc.nat(2),
  ref: fc.constantFrom('x', 'y', 'z').map((name) => `refs/heads/${name}`),
  action: fc.constantFrom('advance', 'advance', 'rewind', 'delete'),
  fate: fc.constantFrom('none', 'none', 'push is killed', 'member is killed', 'member is pruned', 'member is copied'),
  victim: fc.nat(2),
  when: fc.nat(1000),
})

/** Kills every process that works in the member, and keeps the others from reaching it for a while. */
async function killMember(member, { forGood = false } = {}) {
  const allow = (mode) => unlessAbsent(() => fs.chmodSync(member.path('refguard/replica/peer'), mode))
  const dir = forGood ? `${member.dir}.destroyed` : member.dir
  allow(0o644)
  if (forGood) fs.renameSync(member.dir, dir)
  for (const pid of fs.readdirSync('/proc').filter(Number)) {
    try {
      if (fs.readlinkSync(`/proc/${pid}/cwd`) === dir) process.kill(Number(pid), 'SIGKILL')
    } catch {
      // It has ended by itself.
    }
  }
  if (!forGood) await sleep(1000).then(() => allow(0o755))
}

const FATES = {
  'member is killed': killMember,
  // A prune that is still running as a ref is written takes its objects, with or without a group. Sync then fetches them.
  'member is pruned': (member) => start('git', ['-C', member.dir, 'gc', '-q', '--prune=now']),
  async 'member is copied'(member) {
    const dir = `${scratch()}/copy.git`
    await start('cp', ['-a', member.dir, dir])
    expect(new Repo(dir, dir).tryGit('update-ref', 'refs/heads/from-a-copy', 'main').status).not.toBe(0)
  },
}

testWith('etcd', 'Linux')(
  'the members that survive end up equal and can be cloned, with every acknowledged write in one chain for each ref',
  async () => {
    const [{ url }] = await startEtcd()
    const { members, client, push, commit } = await group(url, {
      flags: { c: HAS_REFTABLE ? ['--ref-format=reftable'] : [] },
    })
    const acknowledged = []
    const outcomes = { acknowledged: 0, refused: 0, killed: 0 }
    const write = async ({ member: i, ref, action, fate, victim, when }, n) => {
      const old = client.tryGit(`--git-dir=${members[i].dir}`, 'rev-parse', '-q', '--verify', ref).stdout.trim()
      // Each value is used once, so that a write can be told by it.
      const value = action === 'delete' && old ? '' : commit(action === 'advance' && old ? old : 'old', `write ${n}`)
      const pushing = push(members[i], `--force-with-lease=${ref}:${old}`, `${value}:${ref}`)
      if (fate !== 'none')
        await sleep(when).then(() => (fate === 'push is killed' ? pushing.kill() : FATES[fate](members[victim])))
      const { status } = await pushing
      outcomes[status === 0 ? 'acknowledged' : status === null ? 'killed' : 'refused']++
      if (status === 0) acknowledged.push(`${ref} ${old || null} ${value || null}`)
    }
    const all = fc.sample(steps, seeded(WRITERS * ROUNDS))
    const queue = all.entries()
    // One member goes for good while the last writes are under way.
    const destroyed = members[all[0].victim]
    await Promise.all(
      Array.from({ length: WRITERS }, async () => {
        for (const [n, step] of queue) {
          if (n === all.length - WRITERS) await killMember(destroyed, { forGood: true })
          await write(step, n)
        }
      }),
    )

    const survivors = members.filter((member) => member !== destroyed)
    for (const member of survivors)
      expect(await refguard(member, 'replica', 'sync')).toMatchObject({
        status: 0,
        stderr: '',
        stdout: expect.not.stringContaining('replaced'),
      })
    const refs = refsOf(survivors[0])
    expect((await statesIn(survivors[0])).split(' ').sort()).toEqual(['current', 'current', 'unreachable'])
    for (const member of survivors) {
      expect(refsOf(cloneOf(member))).toEqual(refs)
      const records = journalOf(member).filter(({ outcome, ref }) => outcome === 'committed' && /\/[xyz]$/.test(ref))
      const chains = {}
      for (const { ref, old, new: value } of records) {
        expect([ref, old]).toEqual([ref, chains[ref] ?? null])
        chains[ref] = value
      }
      for (const [ref, value] of Object.entries(chains)) expect(refs[ref] ?? null).toBe(value)
      expect(records.map((record) => `${record.ref} ${record.old} ${record.new}`)).toEqual(
        expect.arrayContaining(acknowledged),
      )
    }
    if (LONG_RUNS) console.log(outcomes)
    expect(outcomes.acknowledged).toBeGreaterThan(0)
  },
  60_000 + ROUNDS * 20_000,
)

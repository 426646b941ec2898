// Several writers at once, while pushes and members are killed.
import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect } from '@jest/globals'
import fc from 'fast-check'
import { LONG_RUNS, seeded } from '../support/arbitrary.js'
import { startEtcd } from '../support/etcd.js'
import { group, refguard, statesIn } from '../support/group.js'
import { testWith } from '../support/needs.js'
import { HAS_REFTABLE } from '../support/repo.js'
import { journalOf } from '../support/server.js'

const WRITERS = 3
const ROUNDS = LONG_RUNS || 5
const steps = fc.record({
  member: fc.nat(2),
  ref: fc.constantFrom('x', 'y', 'z').map((name) => `refs/heads/${name}`),
  action: fc.constantFrom('advance', 'advance', 'rewind', 'delete'),
  fate: fc.constantFrom('none', 'none', 'none', 'push is killed', 'member is killed'),
  victim: fc.nat(2),
  when: fc.nat(1000),
})

/** Kills every process that works in the member, and keeps the others from reaching it for a while. */
async function killMember(member) {
  fs.chmodSync(member.path('refguard/replica/peer'), 0o644)
  for (const pid of fs.readdirSync('/proc').filter(Number)) {
    try {
      if (fs.readlinkSync(`/proc/${pid}/cwd`) === member.dir) process.kill(Number(pid), 'SIGKILL')
    } catch {
      // It has ended by itself.
    }
  }
  await sleep(1000)
  fs.chmodSync(member.path('refguard/replica/peer'), 0o755)
}

testWith('etcd', 'Linux')(
  'the members end up equal, with every acknowledged write in one chain for each ref',
  async () => {
    const [{ url }] = await startEtcd()
    const { a, members, client, push, commit, expectEqual } = await group(url, {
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
        await sleep(when).then(() => (fate === 'push is killed' ? pushing.kill() : killMember(members[victim])))
      const { status } = await pushing
      outcomes[status === 0 ? 'acknowledged' : status === null ? 'killed' : 'refused']++
      if (status === 0) acknowledged.push(`${ref} ${old || null} ${value || null}`)
    }
    const queue = fc.sample(steps, seeded(WRITERS * ROUNDS)).entries()
    await Promise.all(
      Array.from({ length: WRITERS }, async () => {
        for (const [n, step] of queue) await write(step, n)
      }),
    )

    for (const member of members)
      expect(await refguard(member, 'replica', 'sync')).toMatchObject({
        status: 0,
        stdout: expect.not.stringContaining('replaced'),
      })
    const refs = expectEqual()
    expect(await statesIn(a)).toBe('current current current')
    for (const member of members) {
      member.git('fsck', '--no-dangling')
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

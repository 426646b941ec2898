// What happens between a repair's plan and its changes.
import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from '@jest/globals'
import { lockOwnerLine } from '../../src/system/lock-holder.js'
import { repairOf, undoOf } from '../support/in-process.js'
import { sampleRepo } from '../support/repo.js'
import { journalOf } from '../support/server.js'

const TOPIC = 'refs/heads/topic'

/** Starts a repair while another one has the lock, and runs `meanwhile` once it has made its plan. */
async function repairAfterAnother(repo, meanwhile) {
  repo.write('refguard/repairs.lock', lockOwnerLine())
  let isDone = false
  const repairing = repairOf(repo).finally(() => (isDone = true))
  while (!isDone && !fs.existsSync(repo.path('refguard/repairs'))) await sleep(5)
  try {
    await meanwhile()
  } finally {
    fs.rmSync(repo.path('refguard/repairs.lock'))
  }
  return repairing
}

test('a repair waits for the one that is running', async () => {
  const repo = sampleRepo()
  repo.write(TOPIC, '')
  const { steps } = await repairAfterAnother(repo, async () => {
    await sleep(400)
    expect(repo.read(TOPIC)).toBe('')
  })
  expect(steps).toMatchObject([{ state: 'done' }])
  expect(repo.oid('topic')).toBe(repo.c2)
})

test('a lock that was stale stays, if another process has taken it since', async () => {
  const repo = sampleRepo()
  repo.write(`${TOPIC}.lock`, '')
  repo.age(`${TOPIC}.lock`, 2)
  const { steps } = await repairAfterAnother(repo, () => {
    fs.rmSync(repo.path(`${TOPIC}.lock`))
    repo.write(`${TOPIC}.lock`, '')
  })
  expect(steps).toMatchObject([{ state: 'failed', error: expect.stringContaining('changed in the meantime') }])
  expect(fs.existsSync(repo.path(`${TOPIC}.lock`))).toBe(true)
})

test('a file that changes just before its backup is not replaced', async () => {
  const repo = sampleRepo()
  repo.write(TOPIC, 'junk')
  repo.hook('reference-transaction', `[ "$1" != prepared ] || echo ${repo.c3} >'${repo.path(TOPIC)}'`)
  const { steps } = await repairOf(repo)
  expect(steps).toMatchObject([{ state: 'failed', error: expect.stringContaining('since the plan was made') }])
  expect(repo.oid('topic')).toBe(repo.c3)
})

test('undo passes over a step that was backed up and never made', async () => {
  const repo = sampleRepo()
  for (const ref of [TOPIC, 'refs/heads/main']) repo.write(ref, '')
  await repairOf(repo)
  // As a repair leaves it that is killed between the two.
  repo.write(TOPIC, '')

  expect((await undoOf(repo)).paths).toEqual(['refs/heads/main'])
  const undone = journalOf(repo).filter(({ how }) => how === 'repair --undo')
  expect(undone.map(({ ref }) => ref)).toEqual(['refs/heads/main'])
})

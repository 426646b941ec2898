import fs from 'node:fs'
import path from 'node:path'
import { CLI, exec, timed } from './measure.js'
import { withCommits } from './repositories.js'

const SIZE = 64e6

/** A branch is deleted and restored. Half of the large journal is about that branch. */
export function* journal(scratch) {
  const restoring = (name, size) => {
    const dir = path.join(scratch, `${name}.git`)
    const [tip, parent] = withCommits(dir, 2)
    exec(dir, [process.execPath, CLI, 'install'])
    const file = fs.openSync(path.join(dir, 'refguard/journal.jsonl'), 'a')
    for (let i = 0, written = 0; written < size; i++) {
      const [old, value] = i & 2 ? [parent, tip] : [tip, parent]
      const ref = i % 2 ? 'refs/heads/topic' : `refs/heads/other/${i % 5000}`
      const record = { v: 1, time: new Date().toISOString(), user: 'ada', ref, how: 'push', outcome: 'committed' }
      written += fs.writeSync(file, `${JSON.stringify({ ...record, transaction: i.toString(16), old, new: value })}\n`)
    }
    fs.closeSync(file)
    exec(dir, ['git', 'branch', 'topic', tip])
    return () => {
      exec(dir, ['git', 'branch', '-D', 'topic'])
      return timed(dir, [process.execPath, CLI, 'restore', 'topic'])
    }
  }
  yield {
    work: '`restore` of one ref, with a 64 MB journal',
    ours: restoring('full', SIZE),
    against: 'with an empty one',
    theirs: restoring('empty', 0),
    runs: 11,
    ratioAtMost: 2,
  }
}

import fs from 'node:fs'
import path from 'node:path'
import { CLI, exec, timed } from './measure.js'
import { packedStore } from './repositories.js'

/** The whole step, from Node's start to the job summary, on a remote that is as quick as can be: a local one. */
export function* action(scratch) {
  const remote = path.join(scratch, 'remote.git')
  const workspace = path.join(scratch, 'workspace')
  packedStore(remote, 100_000)
  exec(scratch, ['git', 'clone', '-q', '--depth=1', '--no-tags', `file://${remote}`, workspace])
  const [GITHUB_OUTPUT, GITHUB_STEP_SUMMARY] = ['output', 'summary'].map((name) => path.join(scratch, name))
  for (const file of [GITHUB_OUTPUT, GITHUB_STEP_SUMMARY]) fs.writeFileSync(file, '')
  const env = {
    GITHUB_EVENT_NAME: 'schedule',
    GITHUB_WORKSPACE: workspace,
    RUNNER_TEMP: scratch,
    GITHUB_OUTPUT,
    GITHUB_STEP_SUMMARY,
    'INPUT_FAIL-ON': 'warning',
  }
  yield {
    work: 'the Action, auditing 100,000 refs',
    ours: () => timed(workspace, [process.execPath, path.join(CLI, '../action.js')], { env }),
    against: '`git ls-remote`',
    theirs: () => timed(workspace, ['git', 'ls-remote', 'origin']),
    runs: 21,
    ratioAtMost: 2,
  }

  const audit = [process.execPath, CLI, 'audit', `file://${remote}`, '--state', 'state.json', '--fail-on', 'notice']
  exec(scratch, audit)
  let run = 0
  yield {
    work: '`audit --state`, 100,000 refs, one of them new',
    ours() {
      exec(remote, ['git', 'branch', `new-${run++}`, 'main'])
      return timed(scratch, audit)
    },
    against: '`git ls-remote`',
    theirs: () => timed(scratch, ['git', 'ls-remote', `file://${remote}`]),
    runs: 21,
    ratioAtMost: 2.5,
  }
}

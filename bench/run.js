// npm run bench [-- SUITE...]: builds repositories in a temporary folder and prints a Markdown table.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { action } from './action.js'
import { content } from './content.js'
import { folders } from './folders.js'
import { hooks } from './hooks.js'
import { journal } from './journal.js'
import { compare, exec } from './measure.js'
import { mirror } from './mirror.js'
import { others } from './others.js'
import { lost } from './lost.js'
import { push } from './push.js'
import { reftable } from './reftable.js'
import { release } from './release.js'
import { replica } from './replica.js'
import { scale } from './scale.js'
import { stores } from './stores.js'

const SUITES = { push, stores, journal, lost, folders, reftable, hooks, content, action, release, mirror }
/** They take minutes, gigabytes or the network, so they run only by name. */
const EXTRA = { scale, replica, others }
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES)
const ALL = { ...SUITES, ...EXTRA }
if (chosen.some((name) => !ALL[name])) throw new Error(`the suites are: ${Object.keys(ALL).join(', ')}`)

console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node ${process.versions.node}, ${exec('.', ['git', '--version'])}`,
)
console.log('| Work | Median | Peak | Compared with | Ratio | Budget |\n|---|---|---|---|---|---|')
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'refguard-bench-'))
try {
  for (const name of chosen) for (const row of ALL[name](scratch)) if (!compare(row)) process.exitCode = 1
} finally {
  fs.rmSync(scratch, { recursive: true, force: true })
}

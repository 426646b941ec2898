// npm run bench [-- SUITE...]: builds repositories in a temporary folder and prints a Markdown table.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { action } from './action.js'
import { hooks } from './hooks.js'
import { compare, exec } from './measure.js'
import { reftable } from './reftable.js'
import { release } from './release.js'
import { stores } from './stores.js'

const SUITES = { stores, reftable, hooks, action, release }
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES)
if (chosen.some((name) => !SUITES[name])) throw new Error(`the suites are: ${Object.keys(SUITES).join(', ')}`)

console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node ${process.versions.node}, ${exec('.', ['git', '--version'])}`,
)
console.log('| Work | Median | Peak | Compared with | Ratio | Target |\n|---|---|---|---|---|---|')
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'refguard-bench-'))
try {
  for (const name of chosen) for (const row of SUITES[name](scratch)) if (!compare(row)) process.exitCode = 1
} finally {
  fs.rmSync(scratch, { recursive: true, force: true })
}

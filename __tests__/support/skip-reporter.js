import path from 'node:path'
import { NEEDS, PROGRAMS } from './programs.js'

/** Ends a run by naming what was skipped, and why. With REFGUARD_TEST_STRICT set, a missing program fails the run. */
export default class SkipReporter {
  onRunComplete(_, { testResults }) {
    const skipped = new Map()
    for (const { testFilePath, testResults: tests } of testResults) {
      for (const { ancestorTitles, title } of tests) {
        const lacking = ancestorTitles.findLast((group) => group.startsWith(NEEDS))?.slice(NEEDS.length)
        const name = `${path.relative('__tests__', testFilePath)}: ${title}`
        if (lacking) skipped.set(lacking, [...(skipped.get(lacking) ?? []), name])
      }
    }
    const missing = [...new Set([...skipped.keys()].flatMap((lacking) => lacking.split(', ')))].filter(
      (need) => PROGRAMS[need],
    )
    const lines = [...skipped]
      .sort()
      .flatMap(([lacking, names]) => [`Skipped, for lack of ${lacking}:`, ...names.sort().map((name) => `  ${name}`)])
    if (missing.length)
      lines.push(`To run them, install: ${[...new Set(missing.map((need) => PROGRAMS[need]))].join('; ')}`)
    if (missing.length && process.env.REFGUARD_TEST_STRICT) {
      this.error = new Error(`these programs are missing: ${missing.join(', ')}`)
      lines.push(`FAILED, because ${this.error.message}`)
    }
    if (lines.length) process.stderr.write(`\n${lines.join('\n')}\n`)
  }

  getLastError() {
    return this.error
  }
}

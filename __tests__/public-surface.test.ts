// Each file in fixtures/surface has what a release offered: types, commands, flags, JSON keys, finding ids and inputs.
import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, expect, test } from '@jest/globals'
import { ROOT, run, scratch } from './support/repo.js'

const FOLDER = path.join(ROOT, '__tests__/fixtures/surface')
let current
beforeAll(() => {
  const { stdout, stderr } = run(process.execPath, [path.join(ROOT, 'scripts/public-surface.js')], {
    env: { TMPDIR: scratch() },
  })
  expect(stderr).toBe('')
  current = stdout.split('\n')
})

test.each(fs.readdirSync(FOLDER))('nothing in %s is gone, and nothing there requires more', (name) => {
  const released = fs.readFileSync(path.join(FOLDER, name), 'utf8').split('\n')
  // An argument may become optional. A property may not, since programs read it.
  const gone = released.filter((line) => !current.includes(line) && !/^required \S+ \(/.test(line))
  expect(gone).toEqual([])

  const demands = current.filter((line) => line.startsWith('required ') && !released.includes(line))
  expect(demands.filter((line) => released.includes(`type ${line.split(' ')[1]}: object`))).toEqual([])
})

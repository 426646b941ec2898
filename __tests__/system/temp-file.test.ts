import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { TempFile } from '../../src/system/temp-file.js'
import { withFullDisk } from '../support/in-process.js'
import { LIBRARY, run, scratch } from '../support/repo.js'

const inScratch = (...names) => {
  const dir = scratch()
  return names.map((name) => path.join(dir, name))
}

test('it is written, closed, started afresh and renamed', () => {
  const [temporary, final] = inScratch('temporary', 'final')
  const file = TempFile.create(temporary, { mode: 0o640 })
  file.write('a long first draft')
  file.close()
  expect(() => file.write('x')).toThrow(expect.objectContaining({ code: 'badState' }))
  file.reopen()
  file.write(Buffer.from('short'))
  file.renameTo(final)
  fs.writeFileSync(temporary, "someone else's")
  file.delete()
  expect([fs.readFileSync(final, 'utf8'), fs.statSync(final).mode & 0o777]).toEqual(['short', 0o640])
  expect(fs.existsSync(temporary)).toBe(true)
})

test('it does not take over what is there, and the error says what was tried', () => {
  const [link] = inScratch('link')
  fs.symlinkSync('nowhere', link)
  const cause = expect.objectContaining({ code: 'EEXIST' })
  expect(() => TempFile.create(link)).toThrow(
    expect.objectContaining({ code: 'fileSystem', operation: 'create', path: link, cause }),
  )
  expect(fs.readlinkSync(link)).toBe('nowhere')
})

test('a failed close leaves the file to the caller', () => {
  const [temporary] = inScratch('temporary')
  const file = TempFile.create(temporary)
  fs.closeSync(file.fd)
  expect(() => file.close()).toThrow(expect.objectContaining({ operation: 'close', path: temporary }))
  expect(fs.existsSync(temporary)).toBe(true)
  file.delete()
  expect(fs.existsSync(temporary)).toBe(false)
})

test('half a write is never renamed into place', async () => {
  const [temporary, final] = inScratch('temporary', 'final')
  let file
  await withFullDisk(1, temporary, async () => (file = TempFile.create(temporary)).write('content'))
  expect(() => file.renameTo(final)).toThrow('a write to it failed')
  file.delete()
})

const raise = (signal) => `process.kill(process.pid, '${signal}')`
const WAIT = 'setTimeout(() => {}, 20000)'
const SAY_IF_THERE = `console.log(require('fs').existsSync('t'))`

test.each([
  ['a normal end', '', '', 0],
  ['process.exit', '', 'process.exit(3)', 3],
  ['an uncaught error', '', 'throw new Error()', 1],
  ['a rejection', '', 'Promise.reject(new Error())', 1],
  ...['SIGINT', 'SIGTERM', 'SIGHUP'].map((signal) => [signal, '', `${raise(signal)}; ${WAIT}`, signal]),
  ['a signal just before the last file goes', '', `${raise('SIGTERM')}; file.delete()`, 'SIGTERM'],
  [
    "a host's handler that goes on working",
    `process.once('SIGINT', () => setTimeout(() => { ${SAY_IF_THERE}; process.exit(7) }, 20))`,
    `${raise('SIGINT')}; ${WAIT}`,
    7,
    'true\n',
  ],
  [
    'a handler that raises the signal again if it is alone',
    `process.on('SIGINT', function own() { if (process.listenerCount('SIGINT') === 1) { process.off('SIGINT', own); ${raise('SIGINT')} } })`,
    `${raise('SIGINT')}; ${WAIT}`,
    'SIGINT',
  ],
  [
    'a signal with two copies of the library loaded',
    `require(library).TempFile.create('u'); delete require.cache[library]`,
    `${raise('SIGHUP')}; ${WAIT}`,
    'SIGHUP',
  ],
])('%s removes the file, and the process ends as it would have', (_, before, after, ending, output = '') => {
  const cwd = scratch()
  const script = `const library = ${JSON.stringify(LIBRARY)}; ${before}; const file = require(library).TempFile.create('t'); ${after}`
  const { status, signal, stdout } = run(process.execPath, ['-e', script], { cwd })
  expect([signal ?? status, stdout, fs.readdirSync(cwd)]).toEqual([ending, output, []])
})

test('no listener stays once the files are gone', () => {
  const script = `require(${JSON.stringify(LIBRARY)}).TempFile.create('t').delete()
    setTimeout(() => console.log(['SIGINT', 'exit'].map((event) => process.listenerCount(event)).join()), 50)`
  expect(run(process.execPath, ['-e', script], { cwd: scratch() }).stdout).toBe('0,0\n')
})

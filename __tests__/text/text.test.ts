import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { compareBytes, decode, encode, hasPrefix } from '../../src/text/bytes.js'
import { parseShownName, printable, shellWord, showName } from '../../src/text/escape.js'
import { describeDuration, parseDuration } from '../../src/text/time.js'
import { seeded } from '../support/arbitrary.js'
import { run } from '../support/repo.js'

const bytes = fc
  .array(
    fc.oneof(
      fc.uint8Array({ maxLength: 2 }),
      fc.constantFrom('é', '😀', '💀', '\ufffd', '\uffee', '\\x41', '\u202e', "'", '%s', '-', '##['),
    ),
    { maxLength: 6 },
  )
  .map((pieces) => Buffer.concat(pieces.map((piece) => Buffer.from(piece))))

test('any bytes come back from their string, and from their shown form', () => {
  fc.assert(
    fc.property(bytes, (original) => {
      const name = decode(original)
      expect(encode(name)).toEqual(original)
      expect(parseShownName(showName(name))).toBe(name)
      expect(printable(showName(name))).toBe(showName(name))
      expect(showName(name)).not.toMatch(/[\p{Cc}\p{Cs}\u202e]/u)
    }),
    seeded(1000),
  )
})

test('strings compare as their bytes do', () => {
  fc.assert(
    fc.property(bytes, bytes, fc.nat(8), (a, b, cut) => {
      expect(Math.sign(compareBytes(decode(a), decode(b)))).toBe(Buffer.compare(a, b))
      expect(hasPrefix(decode(a), decode(a.subarray(0, cut)))).toBe(true)
      const other = b.subarray(0, cut)
      expect(hasPrefix(decode(a), decode(other))).toBe(a.subarray(0, other.length).equals(other))
    }),
    seeded(1000),
  )
})

test.each(['sh', 'bash'])('%s expands a quoted word to exactly its bytes', (shell) => {
  const words = [
    ...fc.sample(bytes, seeded(300)),
    ...['$(id)', '`id`', 'a b', '~', '*', '', 'a=b', '!x'].map((text) => Buffer.from(text)),
  ]
  const usable = words.filter((word) => !word.includes(0) && (shell === 'bash' || word.at(-1) !== 0x0a))
  const script = `printf '%s\\0' ${usable.map((word) => shellWord(decode(word))).join(' ')}`
  expect(script).not.toMatch(/\p{Cc}|##\[/u)
  expect(run(shell, [], { input: Buffer.from(script), encoding: 'latin1' }).stdout).toBe(
    usable.map((word) => `${word.toString('latin1')}\0`).join(''),
  )
})

test('durations', () => {
  expect(
    ['90', '15m', '1 hour', '2.weeks', '1.5d', 'soon', '5x', '-1h'].map((text) => parseDuration(text)?.milliseconds),
  ).toEqual([90_000, 900_000, 3_600_000, 1_209_600_000, 129_600_000, undefined, undefined, undefined])
  expect([500, 3_600_000, 90 * 86_400_000].map(describeDuration)).toEqual(['0 seconds', '1 hour', '90 days'])
})

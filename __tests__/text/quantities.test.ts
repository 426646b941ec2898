import { expect, test } from '@jest/globals'
import { durationArgument, expiryArgument } from '../../src/cli/arguments.js'
import { Config } from '../../src/git/config.js'
import { Settings } from '../../src/repo/settings.js'
import { parseSize } from '../../src/text/quantities.js'
import { parseDuration, parseTime } from '../../src/text/time.js'
import { sampleRepo } from '../support/repo.js'

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000]

test.each([
  [90_000, ['90', '90s', '90 sec', '90 seconds', '1.5m']],
  [15 * MINUTE, ['15m', '15M', '15 min', '15 mins', '15.minutes', ' 15 minute ']],
  [2 * HOUR, ['2h', '2 hrs', '2 hours']],
  [14 * DAY, ['14d', '14 days', '2w', '2.weeks']],
  [180 * DAY, ['6 months', '6mo', '6.months']],
  [365 * DAY, ['1 year', '1y', '1 yr']],
  [undefined, ['', 'days', '5ms', '-1h', '1h30m', '1e3', '2 days ago']],
])('the duration %s is spelt %j', (milliseconds, spellings) => {
  expect(spellings.map((text) => parseDuration(text)?.milliseconds)).toEqual(spellings.map(() => milliseconds))
})

const NOW = Date.UTC(2026, 6, 15, 12)

test.each([
  [NOW, ['now', 'NOW', '@1784116800', '2026-07-15T12:00Z', '2026-07-15 14:00:00 +02:00']],
  [NOW - DAY, ['yesterday', '1 day ago', '1.day.ago', '24h ago', '1 day']],
  [NOW - 5 * MINUTE, ['5m ago']],
  [new Date(2026, 0, 31).getTime(), ['2026-01-31', '2026-01-31 00:00']],
  [undefined, ['90', '90 ago', 'soon', '2026-02-30', '2026-13-01', '99999999 years ago']],
])('the time %s is spelt %j', (time, spellings) => {
  expect(spellings.map((text) => parseTime(text, NOW))).toEqual(spellings.map(() => time))
})

test('an age goes as far back as it does in git, where months and years follow the calendar', () => {
  const ages = ['6 months ago', '1 year ago', '3.years.ago', '1.month', '2.weeks.ago', '90 minutes ago']
  const repo = sampleRepo()
  const gits = repo.run('git', ['rev-parse', ...['now', ...ages].map((age) => `--since=${age}`)]).stdout
  const [now, ...times] = gits.match(/\d+/g).map((seconds) => seconds * 1000)
  // Git does not allow for a change to or from summer time.
  const differences = ages.map((age, i) => [age, Math.abs(parseTime(age, now) - times[i]) < HOUR + MINUTE])
  expect(differences).toEqual(ages.map((age) => [age, true]))
})

test.each([
  [4096, ['4096', '4096 B', '4k', '4K', '4 kB', '4KiB']],
  [64 << 20, ['64m', '64M', '64 MiB']],
  [1.5 * 2 ** 30, ['1.5g', '1.5 GiB']],
  [undefined, ['', 'm', '-1', '1t', '1 ib']],
])('the size %s is spelt %j', (bytes, spellings) => {
  expect(spellings.map(parseSize)).toEqual(spellings.map(() => bytes))
})

test("flags take the same spellings, and --expire takes git's words too", () => {
  expect(['90', '6 months'].map(durationArgument)).toEqual([90_000, 180 * DAY])
  expect(['never', 'false', 'all', 'now', '@5'].map(expiryArgument)).toEqual([0, 0, Infinity, Infinity, 5000])
})

const configWith = (key, value) => Config.parse(Buffer.from(`${key}\n${value}\0`))

test('refguard.keep needs a unit', () => {
  const keep = (value) => new Settings(configWith('refguard.keep', value)).retention()
  expect(['90d', '6 months', '1 year', 'forever'].map(keep)).toEqual([90 * DAY, 180 * DAY, 365 * DAY, Infinity])
  expect(new Settings(new Config([])).retention()).toBe(90 * DAY)
  for (const value of ['90', '90 ', '90.', 'long']) expect(() => keep(value)).toThrow('a number with a unit')
})

test('refguard.journalLimit is a size above zero', () => {
  const limit = (value) => new Settings(configWith('refguard.journallimit', value)).journalLimit()
  expect(['500', '2k', '1 GiB'].map(limit)).toEqual([500, 2048, 2 ** 30])
  for (const value of ['0', 'big']) expect(() => limit(value)).toThrow('must be a size')
})

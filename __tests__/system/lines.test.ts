import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { WINDOW_LIMIT, linesBackwards, linesForwards, memorySource } from '../../src/system/window.js'
import { seeded } from '../support/arbitrary.js'

const length = fc.oneof(
  fc.nat(3),
  fc.nat(3000),
  fc.constantFrom(1023, 1024, WINDOW_LIMIT - 1, WINDOW_LIMIT, WINDOW_LIMIT * 2 + 7),
)
const describeLine = (text, terminated) => `${text.length} ${text.slice(0, 3)} ${text.at(-1)} ${terminated}`

test('lines of any length read the same in both directions', () => {
  fc.assert(
    fc.property(fc.array(length, { maxLength: 8 }), (lengths) => {
      const lines = lengths.map((size, i) =>
        `${i}<`
          .padEnd(size - 1, '.')
          .concat('>')
          .slice(0, size),
      )
      const expected = lines
        .map((line, i) => describeLine(line.slice(0, WINDOW_LIMIT), i < lines.length - 1))
        .slice(0, lines.at(-1) === '' ? -1 : undefined)
      const source = memorySource(Buffer.from(lines.join('\n')))
      const read = (direction) =>
        Array.from(direction(source), ({ bytes, terminated }) => describeLine(bytes.toString(), terminated))
      expect(read(linesForwards)).toEqual(expected)
      expect(read(linesBackwards).reverse()).toEqual(expected)
    }),
    seeded(150),
  )
})

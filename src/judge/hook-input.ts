import { RefguardError } from '../errors.js'
import type { Hash } from '../gitdir/repository.js'
import type { RefValue, Update } from '../refs/update.js'
import { decode } from '../text/bytes.js'
import { count } from '../text/count.js'
import { printable } from '../text/printable.js'

/** A mirror of a large forge's repository is pushed in parts anyway: git would take hours over so many. */
const UPDATE_LIMIT = 500_000
/** In bytes, which with long names is reached first. */
export const INPUT_LIMIT = 128 << 20

/** Reads `<old> <new> <name>` lines. The name is whatever the pusher sent, valid or not. */
export function parseUpdates(input: Buffer, { hexLength, zero, name: hashName }: Hash): Update[] {
  const pattern = new RegExp(`^([0-9a-f]{${hexLength}}) ([0-9a-f]{${hexLength}}) (.*)$`, 's')
  const value = (oid = zero): RefValue => (oid === zero ? null : oid)
  return splitLines(input).map((line, i) => {
    const [, oldOid, newOid, ref] = pattern.exec(line) ?? []
    if (ref !== undefined) return { ref, old: value(oldOid), new: value(newOid) }
    const shown = printable(line.slice(0, 200))
    throw new RefguardError(
      'badInput',
      `line ${i + 1} of the input is not "<old> <new> <ref>" with ${hashName} ids: "${shown}"`,
    )
  })
}

export function splitLines(input: Buffer): string[] {
  const lines = input.length > INPUT_LIMIT ? undefined : decode(input).split('\n', UPDATE_LIMIT + 2)
  if (!lines || lines.length > UPDATE_LIMIT + 1) {
    throw new RefguardError(
      'tooLarge',
      `it has more than ${count(UPDATE_LIMIT, 'update')}, or ${INPUT_LIMIT >> 20} MiB of them; split it into smaller ones`,
    )
  }
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines
}

import type { Repository } from '../gitdir/repository.js'
import { readText } from '../system/regular-file.js'

const LIMIT = 64 << 20

/** The commits at which a shallow clone's history ends. */
export interface ShallowFile {
  readonly oids: readonly string[]
  /** It has a line that is no id, or none at all: git deletes the file when the last line goes. */
  readonly isDamaged: boolean
}

export function readShallow({ commonDir, hash }: Repository): ShallowFile | undefined {
  const lines = readText(`${commonDir}/shallow`, LIMIT)?.replace(/\n$/, '').split('\n')
  if (!lines) return undefined
  const id = new RegExp(`^[0-9a-f]{${hash.hexLength}}`)
  const oids = lines.flatMap((line) => id.exec(line)?.[0] ?? [])
  return { oids, isDamaged: oids.length < lines.length }
}

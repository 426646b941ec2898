import path from 'node:path'
import { causeOf } from '../../errors.js'
import type { YamlValue } from './document.js'

/** Gives a file's bytes, or throws an error that says why not. */
export type ReadFile = (path: string) => Buffer | Promise<Buffer>

/** The file that an entry of a policy names, by its path from the policy's own folder. `what` is a noun. */
export async function readNamed(
  entry: YamlValue,
  what: string,
  read: ReadFile,
): Promise<{ file: string; bytes: Buffer } | undefined> {
  const named = entry.text()
  if (named === undefined) return undefined
  const file = path.isAbsolute(named)
    ? named
    : path.posix.join(path.dirname(entry.source.path).replaceAll(path.sep, '/'), named)
  try {
    return { file, bytes: await read(file) }
  } catch (error) {
    return entry.fail(
      `The ${what} "${named}" cannot be read: ${causeOf(error)}.`,
      "Its path starts from the policy's own folder.",
    )
  }
}

import fs from 'node:fs'
import { RefguardError, cannot, causeOf } from '../errors.js'
import { isAbsent, stat } from '../system/status.js'
import { compareBytes } from '../text/bytes.js'
import { isRepositoryFolder } from './discover.js'

/** No server nests its repositories so deep. */
const DEPTH_LIMIT = 64

export type Found = { readonly path: string; readonly error?: RefguardError }

/**
 * The working trees and git directories at and under `top`, submodules among them, and the folders that could not be
 * searched. Symlinks are not followed.
 */
export function findRepositories(top: string): Found[] {
  if (!stat(top)?.isDirectory()) throw new RefguardError('notARepository', `${top} is not a folder`)
  const found: Found[] = []
  const search = (folder: string, depth: number): void => {
    try {
      if (depth > DEPTH_LIMIT) throw new Error(`it is more than ${DEPTH_LIMIT} folders deep`)
      const entries = fs.readdirSync(folder, { withFileTypes: true })
      const has = (name: string): boolean => entries.some((entry) => entry.name === name)
      // One that is too damaged to be recognised must not be passed over in silence.
      const isGitDir = (has('objects') || has('refs')) && (folder.endsWith('.git') || isRepositoryFolder(folder))
      if (isGitDir || has('.git')) found.push({ path: folder })
      const inner = entries.filter(
        (entry) => entry.isDirectory() && (isGitDir ? entry.name === 'modules' : entry.name !== '.git'),
      )
      for (const name of inner.map((entry) => entry.name).sort(compareBytes)) {
        if (name.includes('\ufffd') && !fs.existsSync(`${folder}/${name}`))
          found.push(failure(`${folder}/${name}`, new Error('its name is not UTF-8')))
        else search(`${folder}/${name}`, depth + 1)
      }
      if (has('.git') && stat(`${folder}/.git/modules`)) search(`${folder}/.git/modules`, depth + 1)
    } catch (cause) {
      if (!isAbsent(cause)) found.push(failure(folder, cause))
    }
  }
  search(top, 0)
  return found
}

const failure = (path: string, cause: unknown): Found => ({
  path,
  error: cannot('fileSystem', 'search', path, causeOf(cause), { cause }),
})

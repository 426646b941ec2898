// A repository's format as its files show it, for when its config no longer does.
import fs from 'node:fs'
import { linkTarget, unlessAbsent } from '../system/status.js'
import { type Repository, SHA1, SHA256 } from './repository.js'

export function hasTables(commonDir: string): boolean {
  const isFile = (path: string): boolean => linkTarget(`${commonDir}/${path}`)?.isFile() === true
  return isFile('refs/heads') && isFile('reftable/tables.list')
}

export function formatOnDisk({ commonDir, objectDir }: Repository): Pick<Repository, 'hash' | 'refStorage'> {
  const list = (folder: string): string[] => unlessAbsent(() => fs.readdirSync(`${objectDir}/${folder}`)) ?? []
  const hasLongNames = (folder: string): boolean => list(folder).some((name) => /[0-9a-f]{62}/.test(name))
  return { hash: list('.').some(hasLongNames) ? SHA256 : SHA1, refStorage: hasTables(commonDir) ? 'reftable' : 'files' }
}

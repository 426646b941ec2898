import type { GitFeature } from '../../../git/version.js'

export const REFTABLE: GitFeature = { name: 'writing to a reftable repository', since: [2, 45] }

/** The `symref-*` commands of `git update-ref --stdin`. */
export const SYMREF_COMMANDS: GitFeature = { name: 'changing a symref in a reftable repository', since: [2, 46] }

import path from 'node:path'
import type { System } from '../git/access.js'
import { environmentFor, isRoot, ownerOf, switchUser } from '../git/owner.js'
import { lstat } from '../system/files.js'

/**
 * Root gives up its rights for good, and goes on as the owner of `file`, or of the folder that it would be made in. For
 * anyone else nothing changes. Returns the system as that user has it.
 */
export async function becomeOwnerOf(file: string, system: System): Promise<System> {
  if (!isRoot()) return system
  if (!lstat(file)) return becomeOwnerOf(path.dirname(file), system)
  const owner = ownerOf(file)
  if (owner.uid === 0) return system
  // The owner may have no right to read refguard's own files, so what a policy may need is loaded first.
  await (await import('../judge/policy/parse.js')).loadRegexEngine()
  switchUser(owner)
  if (owner.home) process.env.HOME = owner.home
  const { GIT_NAMESPACE, SUDO_USER = 'root' } = system.env
  return { ...system, env: { ...environmentFor(owner, system.env), GIT_NAMESPACE, SUDO_USER } }
}

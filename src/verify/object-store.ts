import { codeOf, messageOf } from '../errors.js'
import type { RawFinding, Report } from '../findings/finding.js'
import { findGaps, haveRecentAncestors, seemWhole } from '../git/gaps.js'
import type { Git } from '../git/git.js'
import {
  type ShallowFile,
  corruptAmong,
  corruptPacks,
  likeliestCorrupt,
  looseObjects,
  objectFile,
  readShallow,
} from '../git/object-files.js'
import { type SoundObjects, openSoundObjects } from '../git/sound-objects.js'
import { type Repository, missingAlternates } from '../gitdir/repository.js'
import { StateDir } from '../repo/state-dir.js'
import { haveGitCheckCaches } from './caches.js'
import type { WorktreeContext } from './context.js'
import { branchTips, checkedOutCommits, indexFaults } from './index-file.js'
import { knownMissing } from './known-missing.js'
import { ObjectCheck } from './objects.js'

/**
 * Checks the object store as far as refs depend on it. With `onUnexpectedDamage` it has git follow the loose
 * commits, and calls that at the first sign of damage. Without, it reads every loose object, and finds out what is wrong.
 */
export class ObjectStoreCheck {
  /** For the ids that refs and logs name. */
  readonly named: ObjectCheck
  private readonly sound: SoundObjects | undefined
  private readonly shallow: ShallowFile | undefined
  private readonly loose: readonly string[]
  private readonly knownMissing: readonly string[]

  constructor(
    private readonly repository: Repository,
    private readonly git: Git,
    private readonly report: Report,
    private readonly onUnexpectedDamage: (() => never) | undefined,
  ) {
    const { objectDir, hash } = repository
    this.shallow = readShallow(repository)
    this.knownMissing = knownMissing(new StateDir(repository.commonDir))
    const files = onUnexpectedDamage ? looseObjects(objectDir, hash) : []
    if (!onUnexpectedDamage) this.sound = openSoundObjects(repository, git)
    else if (this.shallow?.isDamaged || corruptAmong(likeliestCorrupt(files), objectDir).length) onUnexpectedDamage()
    this.loose = files.map(({ oid }) => oid)
    this.named = new ObjectCheck(hash, this.sound?.git ?? git)
    for (const oid of [...(this.shallow?.oids ?? []), ...this.loose, ...this.knownMissing]) this.named.noteId(oid)
    this.reportFiles()
  }

  /** Whether git answered. */
  async ask(worktrees: readonly WorktreeContext[]): Promise<boolean> {
    const { named, sound, repository, onUnexpectedDamage, report } = this
    const { store } = worktrees[0]!
    const git = sound?.git ?? this.git
    const checkedOut = checkedOutCommits(repository, store)
    const checkIndexes = async (): Promise<RawFinding[]> => {
      const found: RawFinding[] = []
      for (const worktree of worktrees) found.push(...(await indexFaults(repository, worktree.store, git)))
      return found
    }
    try {
      const [, hasAncestors, inIndexes] = await Promise.all([
        named.ask(),
        haveRecentAncestors(git, checkedOut),
        checkIndexes(),
      ])
      const isObjectMissing =
        !hasAncestors ||
        named.hasMissingLogObjects ||
        [...this.loose, ...this.knownMissing].some((oid) => named.typeOf(oid) === 'missing') ||
        !!sound?.corrupt.length
      if (sound) {
        const search = {
          loose: sound.loose,
          checkedOut,
          isObjectMissing,
          branchTips: () => branchTips(store, checkedOut),
        }
        named.noteGaps(await findGaps(git, repository, search))
        await haveGitCheckCaches(repository, this.git, report)
      } else {
        const looseCommits = this.loose.filter((oid) => named.typeOf(oid) === 'commit')
        const isDamaged = isObjectMissing || named.hasBadRefObjects || inIndexes.some(({ id }) => id !== 'checkSkipped')
        if (isDamaged || !(await seemWhole(git, repository, looseCommits, checkedOut))) onUnexpectedDamage?.()
      }
      for (const fault of inIndexes) report(fault.id, fault)
    } catch (error) {
      if (codeOf(error) !== 'gitFailed') throw error
      onUnexpectedDamage?.()
      // Git says so of its scratch repository, if it cannot enter the folder that it borrows.
      const isClosed = messageOf(error).includes('not a git repository')
      const cause = isClosed ? 'the folder is missing, or you may not read it' : messageOf(error)
      this.report('fileUnreadable', {
        path: 'objects',
        isGitFailure: !isClosed,
        message: `The objects cannot be read: ${cause}.`,
      })
      return false
    }
    const absent = this.shallow?.oids.find((oid) => named.typeOf(oid) !== 'commit')
    if (absent && !this.shallow?.isDamaged) {
      const message = `It lists ${absent}, which is no commit of this repository. Fetches that deepen the history fail.`
      this.report('badShallowEntry', { path: 'shallow', message })
    }
    return true
  }

  [Symbol.dispose](): void {
    this.named.close()
    this.sound?.[Symbol.dispose]()
  }

  private reportFiles(): void {
    const { report } = this
    const { objectDir, hash } = this.repository
    for (const { oid, problem } of this.sound?.corrupt ?? [])
      report('corruptObject', { path: `objects/${objectFile(oid)}`, message: `The object file ${problem}.` })
    for (const file of corruptPacks(objectDir, hash)) {
      const message = `The ${file.endsWith('.idx') ? "pack's index" : 'pack'} is corrupt, so git cannot read the objects in it.`
      report('corruptObject', { path: `objects/${file}`, message })
    }
    for (const folder of missingAlternates(objectDir)) {
      const message = `The repository borrows objects from ${folder}, which is not there.`
      report('alternateMissing', { path: 'objects/info/alternates', message })
    }
    if (this.shallow?.isDamaged) {
      const message = 'The file is empty, or has a line that is no object id, so git cannot tell where history ends.'
      report('badShallowEntry', { path: 'shallow', message })
    }
  }
}

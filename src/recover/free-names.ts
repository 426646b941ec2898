import { badInput } from '../errors.js'
import { type Hazard, creationHazards } from '../judge/names/hazards.js'
import { NameIndex } from '../judge/names/name-index.js'
import { splitNamespace } from '../refs/name.js'
import type { RefReader } from '../refs/reader.js'

/** The folder of the refs that come back under another name than their own. */
export const RESTORED = 'restored'

const TRIES = 10_000

/** Gives out names under which a ref can be made without touching another. */
export class FreeNames {
  private readonly taken = new Set<string>()
  private readonly index: NameIndex

  constructor(reader: RefReader) {
    this.index = new NameIndex(reader)
  }

  /** `refs/heads/topic` if that is free, and otherwise `refs/heads/restored/topic`, `refs/heads/restored-2/topic` and so on. */
  take(wanted: string): string {
    const { namespace, visible } = splitNamespace(wanted)
    const [, folder = '', short = ''] = /^(refs\/(?:[^/]+\/)?)(?:restored(?:-\d+)?\/)?(.*)$/s.exec(visible) ?? []
    for (let nth = 0; nth < this.taken.size + TRIES; nth++) {
      const name = nth ? `${namespace}${folder}${RESTORED}${nth > 1 ? `-${nth}` : ''}/${short}` : wanted
      if (!this.isFree(name)) continue
      this.taken.add(name)
      return name
    }
    throw badInput(`no name like ${wanted} is free`)
  }

  private isFree(name: string): boolean {
    const { index, taken } = this
    const isClash = ({ id }: Hazard): boolean => id === 'refNameConflict' || id === 'refCaseCollision'
    return !taken.has(name) && !index.has(name) && !creationHazards(name, index, index).some(isClash)
  }
}

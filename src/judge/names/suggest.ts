import { memoryReader } from '../../refs/memory.js'
import { nameProblem } from '../../refs/name.js'
import { splitNamespace } from '../../refs/namespace.js'
import { NAME_LIMIT } from '../../refs/portable.js'
import type { Ref } from '../../refs/ref.js'
import { decode, encode } from '../../text/bytes.js'
import { type Hazard, WINDOWS_DEVICE, creationHazards, ownHazards } from './hazards.js'
import { NameIndex } from './name-index.js'

/** Finds names for remedies: close to the old one, free, without a hazard, and clashing with no other that it gave. */
export class NameSuggester {
  private readonly given: Ref[] = []

  constructor(private readonly index: NameIndex) {}

  suggest(name: string, hazard: Hazard): string | undefined {
    const parts = name.split('/')
    const depth = hazard.scope.replace(/\/$/, '').split('/').length - 1
    const withPart = (part: string): string => tidy(parts.with(depth, part).join('/'))
    const twin = hazard.id === 'refCaseCollision' ? hazard.other?.split('/')[depth] : undefined
    const candidates = [
      ...(twin ? [withPart(twin)] : []),
      tidy(name),
      ...[2, 3, 4, 5, 6, 7, 8, 9].flatMap((n) => [withPart(`${parts[depth]}-${n}`), `${tidy(name)}-${n}`]),
    ]
    const indexes = [this.index, new NameIndex(memoryReader(this.given))]
    const found = candidates.find(
      (candidate) =>
        candidate !== name &&
        !nameProblem(candidate) &&
        !ownHazards(candidate).length &&
        !(hazard.scope.endsWith('/') && candidate.startsWith(hazard.scope)) &&
        indexes.every((index) => !index.has(candidate) && !creationHazards(candidate, index, index).length),
    )
    if (found) this.given.push({ kind: 'direct', name: found, oid: '' })
    return found
  }
}

function tidy(name: string): string {
  const { namespace, visible } = splitNamespace(name)
  const tidied = decode(encode(visible).subarray(0, NAME_LIMIT - 16))
    .replace(/-*[<>"|\p{Cs}]+-*/gu, '-')
    .replace(/^(refs\/(?:heads|tags)\/)(?:refs\/(?:heads\/|tags\/)?|-)+/, '$1')
    .split('/')
    .map((part) => part.replace(WINDOWS_DEVICE, '$&_').replace(/\.$/, ''))
  return namespace + tidied.map((part) => part || 'renamed').join('/')
}

import { nameProblem } from '../refs/name.js'
import { splitNamespace } from '../refs/namespace.js'
import { decode, encode } from '../text/bytes.js'
import { type Hazard, NAME_LIMIT, WINDOWS_DEVICE, creationHazards, ownHazards } from './hazards.js'
import type { NameIndex } from './name-index.js'

/** A name close to `name` that is free and has no hazard, for remedies. */
export function suggestName(name: string, hazard: Hazard, index: NameIndex): string | undefined {
  const parts = name.split('/')
  const depth = hazard.scope.replace(/\/$/, '').split('/').length - 1
  const withPart = (part: string): string => tidy(parts.with(depth, part).join('/'))
  const twin = hazard.id === 'refCaseCollision' ? hazard.other?.split('/')[depth] : undefined
  const candidates = [
    ...(twin ? [withPart(twin)] : []),
    tidy(name),
    ...[2, 3, 4, 5, 6, 7, 8, 9].flatMap((n) => [withPart(`${parts[depth]}-${n}`), `${tidy(name)}-${n}`]),
  ]
  return candidates.find(
    (candidate) =>
      candidate !== name &&
      !nameProblem(candidate) &&
      !index.has(candidate) &&
      !ownHazards(candidate).length &&
      !(hazard.scope.endsWith('/') && candidate.startsWith(hazard.scope)) &&
      !creationHazards(candidate, index, index).length,
  )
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

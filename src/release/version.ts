import type SemVer from 'semver/classes/semver.js'
import parse from 'semver/functions/parse.js'

/** A full version tag, by its short name. */
export interface Release {
  readonly name: string
  /** `pkg@`, `pkg/` or nothing. */
  readonly product: string
  readonly version: SemVer
}

/** A tag that is meant to follow a line of releases: `v1`, `v1.2`, `pkg@1`. */
export interface FloatingAlias {
  readonly product: string
  readonly hasV: boolean
  readonly major: number
  readonly minor: number | undefined
}

function split(name: string): { product: string; v: string; number: string } {
  const start = Math.max(name.lastIndexOf('/'), name.lastIndexOf('@')) + 1
  const v = name[start] === 'v' ? 'v' : ''
  return { product: name.slice(0, start), v, number: name.slice(start + v.length) }
}

export function parseRelease(name: string): Release | undefined {
  const { product, number } = split(name)
  // The library would take a second "v" too.
  const version = /^\d/.test(number) ? parse(number) : null
  return version ? { name, product, version } : undefined
}

export function parseAlias(name: string): FloatingAlias | undefined {
  const { product, v, number } = split(name)
  const [, major, minor] = /^(0|[1-9]\d*)(?:\.(0|[1-9]\d*))?$/.exec(number) ?? []
  return major === undefined
    ? undefined
    : { product, hasV: v !== '', major: Number(major), minor: minor === undefined ? undefined : Number(minor) }
}

export function isInLine({ product, version }: Release, alias: FloatingAlias): boolean {
  return product === alias.product && version.major === alias.major && (alias.minor ?? version.minor) === version.minor
}

export const isStable = ({ version }: Release): boolean => !version.prerelease.length

/** `v1` and `v1.2` for `v1.2.3`, spelt as it is. A pre-release has none. */
export function derivedAliases(release: Release): string[] {
  const { product, v } = split(release.name)
  const { major, minor } = release.version
  return isStable(release) ? [`${product}${v}${major}`, `${product}${v}${major}.${minor}`] : []
}

export function newestOf<T extends Release>(releases: readonly T[]): T | undefined {
  return releases.reduce<T | undefined>(
    (best, next) => (best && best.version.compare(next.version) >= 0 ? best : next),
    undefined,
  )
}

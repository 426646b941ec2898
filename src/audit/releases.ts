// What every audit of a remote checks of its releases.
import type { Report } from '../findings/finding.js'
import { type TagSource, wasAlias } from '../judge/policy/floating.js'
import { parseShortVersion } from '../judge/policy/version.js'
import { TAGS } from '../refs/name.js'
import type { Update } from '../refs/update.js'
import { checkAliases, findAliases } from '../release/aliases.js'
import { type LoadedPins, checkPins } from '../release/pins.js'
import { tagsOf } from '../release/tags.js'
import type { Remote } from '../remote/remote.js'
import { count } from '../text/count.js'

/** Leaves out most names before any is parsed. */
const ENDS_SHORT = /(?<![\d.])\d+(?:\.\d+)?$/

/** Compares tags with their pins, and warns of aliases that stray or lag. Returns what was checked, a sentence each. */
export async function auditReleases(
  remote: Remote,
  loaded: LoadedPins,
  updates: readonly Update[],
  report: Report,
): Promise<string[]> {
  const { pins } = loaded
  checkPins(loaded, pins.size ? tagsOf(remote.refs) : new Map(), remote.name, report)
  const state = remote.tagSource(report)
  const names = remote.refs.namesIn(TAGS, ENDS_SHORT).filter((name) => !pins.has(name))
  checkAliases(await findAliases(names, state, await formerAliases(updates, state)), remote.name, report)
  return pins.size ? [`Compared ${count(pins.size, 'tag')} with their pins.`] : []
}

/** An alias that is moved to just any commit no longer looks like one. */
async function formerAliases(updates: readonly Update[], source: TagSource): Promise<string[]> {
  const names: string[] = []
  for (const { ref, old } of updates) {
    const short = old && ref.startsWith(TAGS) && parseShortVersion(ref.slice(TAGS.length))
    if (short && (await wasAlias(short, old, source))) names.push(short.name)
  }
  return names
}

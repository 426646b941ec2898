// What every audit of a remote checks of its releases.
import type { Report } from '../findings/finding.js'
import { type TagSource, wasAlias } from '../judge/policy/floating.js'
import { parseShortVersion } from '../judge/policy/version.js'
import { TAGS } from '../refs/name.js'
import type { RemoteUpdate } from '../remote/judge.js'
import type { Remote } from '../remote/remote.js'
import { count } from '../text/count.js'
import { checkAliases, findAliases } from './aliases.js'
import { type LoadedPins, checkPins } from './pins.js'
import { tagsOf } from './tags.js'

/** Leaves out most names before any is parsed. */
const ENDS_SHORT = /(?<![\d.])\d+(?:\.\d+)?$/

/** Compares tags with their pins, and warns of aliases that stray or lag. Returns what was checked, a sentence each. */
export async function auditReleases(
  remote: Remote,
  loaded: LoadedPins,
  updates: readonly Pick<RemoteUpdate, 'ref' | 'before'>[],
  report: Report,
): Promise<string[]> {
  const { pins } = loaded
  checkPins(loaded, pins.size ? tagsOf(remote.refs) : new Map(), remote.name, report)
  const state = remote.state(report)
  const names = remote.refs.namesIn(TAGS, ENDS_SHORT).filter((name) => !pins.has(name))
  checkAliases(await findAliases(names, state, await formerAliases(updates, state)), remote.name, report)
  return pins.size ? [`Compared ${count(pins.size, 'tag')} with their pins.`] : []
}

/** An alias that is moved to just any commit no longer looks like one. */
async function formerAliases(
  updates: readonly Pick<RemoteUpdate, 'ref' | 'before'>[],
  source: TagSource,
): Promise<string[]> {
  const names: string[] = []
  for (const { ref, before } of updates) {
    const short = before && ref.startsWith(TAGS) && parseShortVersion(ref.slice(TAGS.length))
    if (short && (await wasAlias(short, before, source))) names.push(short.name)
  }
  return names
}

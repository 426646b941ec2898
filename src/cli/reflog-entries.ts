// What the reflog commands share.
import { RefguardError } from '../errors.js'
import { expansionsOf } from '../refs/name.js'
import type { ReflogEntry } from '../refs/ref.js'
import type { RefStore } from '../refs/store.js'
import { parseShownName, printable } from '../text/printable.js'

/** The full name of the log that was asked for. */
export function reflogNamed(store: RefStore, asked: string): string {
  const name = expansionsOf(asked === '@' ? 'HEAD' : parseShownName(asked)).find((full) => store.hasReflog(full))
  if (name) return name
  throw new RefguardError('badInput', `there is no reflog for "${asked}"; "refguard reflog list" lists the reflogs`)
}

export function entryJson(entry: ReflogEntry): object {
  const { oldOid, newOid, committer, message } = entry
  return {
    old: oldOid,
    new: newOid,
    time: localTime(entry),
    committer: printable(committer),
    message: printable(message),
  }
}

/** ISO 8601 in the writer's own zone; a time that no calendar holds stays in git's raw form. */
export function localTime({ time, zone }: ReflogEntry): string {
  const [hours, minutes] = [zone.slice(0, 3), zone.slice(3)]
  const date = new Date((time + Number(hours) * 3600 + Number(zone[0] + minutes) * 60) * 1000)
  return Number.isNaN(date.getTime()) ? `@${time}` : `${date.toISOString().replace(/\.\d+Z$/, '')}${hours}:${minutes}`
}

import type { Hash } from '../../gitdir/repository.js'
import { oidIn } from '../../refs/value.js'
import type { ValueChange } from './record.js'

/** For `git update-ref --stdin -z`. It has the value that was read, so git refuses if anyone has moved the ref since. */
export const updateLine = ({ ref, old, new: value }: ValueChange, { zero }: Hash): string =>
  `update ${ref}\0${value ?? zero}\0${old === null ? zero : (oidIn(old) ?? '')}\0`

import { type Details, advice } from '../../findings/finding.js'
import { unreadableHint } from '../remedies.js'
import type { CheckContext } from '../store.js'
import { checkTable } from './check-table.js'
import type { OpenMember } from './damage.js'
import { TableDamage } from './record.js'
import { type Fault, type Member, type StackSnapshot, faultOf } from './stack.js'

const TABLE_NAME = /^(?:0x)?([0-9a-f]+)-(?:0x)?([0-9a-f]+)-(?:0x)?[0-9a-f]+\.(?:ref|log)$/i

const RESTORE = advice(
  "Neither git nor refguard can mend this. Put back a backup's copy, or fetch the refs from another clone. " +
    '"refguard refs list" prints those that can still be read; some may be out of date.',
)

/** Reports what makes a stack unsafe to read or write. Returns whether it is sound. */
export function checkStack(snapshot: StackSnapshot, { report, commands }: CheckContext): boolean {
  let sound = true
  const tell = (path: string, { id, message }: Fault): void => {
    sound = false
    report(id, { path, message, hint: id === 'fileUnreadable' ? unreadableHint(commands, path) : RESTORE })
  }
  if (snapshot.fault) tell(snapshot.listPath, snapshot.fault)
  else if (!snapshot.members.length) {
    // Even an empty repository has a table, for HEAD.
    tell(snapshot.listPath, {
      id: 'badReftable',
      message: `It is ${snapshot.version === 'absent' ? 'missing' : 'empty'}, so git sees no ref at all.`,
    })
  }

  let before: OpenMember | undefined
  for (const member of snapshot.members) {
    const fault = member.table ? faultIn(member, before) : member.fault
    if (fault) tell(member.path, fault)
    if (member.table) before = member
  }
  return sound
}

function faultIn({ table }: OpenMember, before: OpenMember | undefined): Fault | undefined {
  try {
    checkTable(table)
    if (!before || table.minUpdateIndex > before.table.maxUpdateIndex) return undefined
    const reason = `its update indexes begin at ${table.minUpdateIndex}, but those of ${before.name}, before it in tables.list, reach ${before.table.maxUpdateIndex}`
    return faultOf(new TableDamage(8, reason))
  } catch (error) {
    if (error instanceof TableDamage) return faultOf(error)
    throw error
  }
}

export function nameFault({ name, path, table }: Member): Details | undefined {
  const [, least, greatest] = TABLE_NAME.exec(name) ?? []
  const hex = (index: bigint): string => `0x${index.toString(16).padStart(12, '0')}`
  const fits =
    least &&
    (!table || (BigInt(`0x${least}`) === table.minUpdateIndex && BigInt(`0x${greatest}`) === table.maxUpdateIndex))
  if (fits) return undefined
  const range = table ? `${hex(table.minUpdateIndex)}-${hex(table.maxUpdateIndex)}` : '<least>-<greatest update index>'
  return {
    path,
    message: `Its name should be ${range}-<hex digits>.ref.`,
    hint: advice('With git stopped, rename it, and change its line in tables.list.'),
  }
}

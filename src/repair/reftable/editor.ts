import { lacksOldOid } from '../../refs/evidence.js'
import { firstOf } from '../../refs/iterator.js'
import { readableRefs, resolveOid } from '../../refs/reader.js'
import type { ReflogEntry } from '../../refs/ref.js'
import { TABLES_LIST } from '../../refs/reftable/stack.js'
import { reflogEntries } from '../../refs/store.js'
import { oidIn, targetIn, valueOf } from '../../refs/update.js'
import { storageOf } from '../../refs/worktrees.js'
import { count } from '../../text/quantities.js'
import type { PlanContext } from '../context.js'
import { stateOf } from '../stage.js'
import type { FileChange, ProposedValue, RefEditor, StoredRef, Writes } from '../step.js'
import { StackCopy, tablesIn } from './stack-copy.js'

const RECHAIN = ['reflog', 'expire', '--rewrite', '--expire=never', '--expire-unreachable=never']

/** Has git make each change in a copy of the stack. */
export class ReftableEditor implements RefEditor {
  constructor(
    private readonly context: Pick<PlanContext, 'store' | 'layout' | 'objects' | 'workspaces' | 'repository'>,
  ) {}

  log(name: string): ReflogEntry[] {
    return [...reflogEntries(this.context.store, name)]
  }

  create(values: readonly ProposedValue[]): Writes {
    const holds = (): boolean => values.every(({ ref }) => !this.context.store.read(ref))
    return { ...this.inCopy('', (copy) => copy.write(values)), holds }
  }

  open(qualified: string): StoredRef {
    const { store, objects } = this.context
    const { folder, name } = storageOf(qualified, '')
    const current = store.read(qualified)
    const log = this.log(qualified)
    for (const { oldOid, newOid } of log) for (const oid of [oldOid, newOid]) objects.note(oid)
    const holds = (): boolean => valueOf(store.read(qualified)) === valueOf(current)
    const edit = (work: (copy: StackCopy) => Promise<void>): Writes => ({ ...this.inCopy(folder, work), holds })

    const isGone = (oid: string): boolean => oid !== store.hash.zero && objects.isGone(oid, name)
    const needsMending = (): boolean =>
      log.some((entry, i) => isGone(entry.oldOid) || isGone(entry.newOid) || lacksOldOid(store, log[i - 1], entry))
    const words = (): string => {
      const gone = log.filter(({ newOid }) => isGone(newOid)).length
      return `In its reflog, ${gone ? `drop ${count(gone, 'entry whose object is gone', 'entries whose objects are gone')}, and ` : ''}make each entry go on from the one before.`
    }
    const mend = async (copy: StackCopy): Promise<void> => {
      const entries = copy.log(name)
      const known = new Set([valueOf(current), ...log.flatMap(({ oldOid, newOid }) => [oldOid, newOid])])
      const isLost = (oid: string): boolean => known.has(oid) && isGone(oid)
      // Git cannot rewrite the old id of the oldest entry.
      const first = entries.findIndex(({ oldOid, newOid }) => !isLost(oldOid) && !isLost(newOid))
      // Oldest first, which renumbers none that is to go.
      const numbers = entries.flatMap(({ newOid }, i) =>
        first < 0 || i < first || isLost(newOid) ? entries.length - 1 - i : [],
      )
      if (numbers.length) await copy.git(['reflog', 'delete', ...numbers.map((n) => `${name}@{${n}}`)])
      if (numbers.length < entries.length) await copy.git([...RECHAIN, name])
    }
    return {
      current,
      text: '',
      isTidy: true,
      isReplaceable: true,
      mendLog: () =>
        needsMending() ? { words: words(), ...edit((copy) => this.whileResolvable(qualified, copy, mend)) } : undefined,
      set: (value) => ({
        words: needsMending() ? words() : undefined,
        ...edit(async (copy) => {
          await copy.write([{ ref: name, new: value }])
          if (needsMending() || isGone(oidIn(valueOf(current)) ?? store.hash.zero)) await mend(copy)
        }),
      }),
      remove: () => edit((copy) => copy.write([{ ref: name, new: null }])),
      setLog: (entries) =>
        edit(async (copy) => {
          await copy.write([{ ref: name, new: null }])
          for (const { newOid, committer, time, zone, message } of entries) {
            const [, who, email] = /^(.*?) ?<(.*)>$/s.exec(committer) ?? []
            const env = {
              GIT_COMMITTER_NAME: who || 'refguard',
              GIT_COMMITTER_EMAIL: email,
              GIT_COMMITTER_DATE: `@${time} ${zone}`,
            }
            await copy.git(['update-ref', '--create-reflog', '-m', message || 'refguard repair', name, newOid], { env })
          }
        }),
    }
  }

  /** Git does not find the log of a HEAD whose branch is unborn, so meanwhile HEAD names another ref. */
  private async whileResolvable(
    qualified: string,
    copy: StackCopy,
    work: (copy: StackCopy) => Promise<void>,
  ): Promise<void> {
    const { store } = this.context
    const target = qualified === 'HEAD' && !resolveOid(store, qualified) && targetIn(valueOf(store.read(qualified)))
    const other = target && firstOf(readableRefs(store, 'refs/'))
    if (!other) return work(copy)
    await copy.git(['symbolic-ref', 'HEAD', other.name])
    await work(copy)
    await copy.git(['symbolic-ref', 'HEAD', target])
  }

  private inCopy(own: string, work: (copy: StackCopy) => Promise<void>): Writes {
    const { layout } = this.context
    const folder = `${own}reftable`
    const changes = async (): Promise<FileChange[]> => {
      const list = stateOf(layout.absolute(`${folder}/${TABLES_LIST}`))
      const copy = new StackCopy(folder, tablesIn(layout.absolute(folder)), this.context)
      await work(copy)
      return copy.changes(list)
    }
    return { locks: [`${folder}/${TABLES_LIST}`], changes }
  }
}

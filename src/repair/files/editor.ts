import { cannot } from '../../errors.js'
import type { Layout } from '../../refs/files/layout.js'
import { LooseRefs, formatLooseRef } from '../../refs/files/loose.js'
import { PACKED_REFS } from '../../refs/files/packed-cursor.js'
import type { PackedRefs } from '../../refs/files/packed-snapshot.js'
import { formatReflogEntry } from '../../refs/files/reflog.js'
import type { FilesStore } from '../../refs/files/store.js'
import type { ReflogEntry } from '../../refs/ref.js'
import { oidIn, valueOf } from '../../refs/update.js'
import type { KnownObjects } from '../objects/known.js'
import { isOrdinary, stateOf } from '../stage.js'
import {
  ABSENT,
  type Edit,
  type FileChange,
  type ProposedValue,
  type RefEditor,
  type StoredRef,
  type Writes,
  bytesContent,
} from '../step.js'
import { packedContent } from './packed-content.js'
import { PackedDamage } from './packed-damage.js'
import { textOf } from './plan.js'
import { ReflogRepair, logLines } from './reflog.js'

/** Writes loose refs and reflogs itself, since git may be unable to read the store until they are mended. */
export class FilesEditor implements RefEditor {
  readonly loose: LooseRefs

  constructor(
    private readonly store: FilesStore,
    readonly packed: PackedRefs,
    private readonly layout: Layout,
    private readonly objects: KnownObjects,
  ) {
    this.loose = new LooseRefs(layout, store.hash)
  }

  *log(name: string): Generator<ReflogEntry | string> {
    for (const { entry, text } of logLines(this.layout.absolute(this.layout.logPath(name)), this.store.hash))
      yield entry ?? text
  }

  create(values: readonly ProposedValue[]): Writes & { readonly changes: readonly FileChange[] } {
    return {
      locks: values.map(({ ref }) => ref),
      changes: values.map(({ ref, new: value }) => ({
        path: ref,
        before: ABSENT,
        after: bytesContent(formatLooseRef(value!)),
      })),
      holds: () => values.every(({ ref }) => !this.store.read(ref)),
    }
  }

  open(name: string): StoredRef {
    const { store, layout } = this
    const [path, logPath] = [layout.refPath(name), layout.logPath(name)]
    // First, so that whatever changes after it was read makes the step refuse.
    const before = stateOf(layout.absolute(path))
    const log = new ReflogRepair(name, logPath, layout.absolute(logPath), store, this.objects)
    const current = store.read(name)
    const old = valueOf(current)
    const { link, trailing, missingNewline } = this.loose.read(name) ?? {}
    const locks = store.canLock(name) ? [path] : []
    // A ref that has no file could have been written and packed since.
    const holds = (): boolean => before.type === 'file' || valueOf(store.read(name)) === old
    const write = (value: string): FileChange => ({ path, before, after: bytesContent(formatLooseRef(value)) })
    return {
      current,
      text: textOf(layout.absolute(path), before),
      isTidy: link === undefined && !trailing && !missingNewline,
      isReplaceable:
        isOrdinary(before) && (before.type !== 'folder' || current !== undefined || log.before.type === 'file'),
      mendLog() {
        const mended = log.mend()
        return mended && { words: mended.words, locks, changes: [mended.change] }
      },
      set(value) {
        const mended = log.mend(old === value ? undefined : oidIn(value))
        return { words: mended?.words, locks, changes: [write(value), ...(mended ? [mended.change] : [])], holds }
      },
      setLog(entries) {
        const content = bytesContent(Buffer.concat(entries.map(formatReflogEntry)))
        const changes = [{ path: logPath, before: log.before, after: content }, write(entries.at(-1)!.newOid)]
        return { locks, changes, holds }
      },
      remove: (): Edit => {
        const files = [
          { path: logPath, before: log.before, after: ABSENT },
          { path, before, after: ABSENT },
        ].filter((change) => change.before.type === 'file' || change.before.type === 'symlink')
        // The name of a log without a ref may be below another ref's, where no lock can be made.
        if (!current) return { locks: [], changes: files, holds }
        if (!store.isPacked(name)) return { locks, changes: files, holds }
        return { locks: [...locks, PACKED_REFS], changes: async () => [await this.unpack(name), ...files], holds }
      },
    }
  }

  private async unpack(name: string): Promise<FileChange> {
    const { hash } = this.store
    const before = stateOf(this.layout.absolute(PACKED_REFS))
    const damage = new PackedDamage(this.packed.pin(), hash, [])
    if (damage.badLines || damage.values.size)
      throw cannot('damagedRefStore', 'write', this.layout.absolute(PACKED_REFS), 'it must be mended first')
    return {
      path: PACKED_REFS,
      before,
      after: await packedContent(damage, new Map([[name, null]]), hash, this.objects.git),
    }
  }
}

import type { DirectRef } from './ref.js'

/** For those of `oids` that are tag objects, what they lead to. */
export type Peeler = (oids: readonly string[]) => Promise<ReadonlyMap<string, string>>

const BATCH = 50_000

/** The same refs, in batches, each with `peeled` known. Only what the store does not know is asked of `peeler`. */
export async function* peeled(refs: Iterable<DirectRef>, peeler: Peeler): AsyncGenerator<DirectRef[]> {
  let batch: DirectRef[] = []
  let unknown = new Set<string>()
  const complete = async (): Promise<DirectRef[]> => {
    if (!unknown.size) return batch
    const targets = await peeler([...unknown])
    return batch.map((ref) => (ref.peeled === undefined ? { ...ref, peeled: targets.get(ref.oid) ?? null } : ref))
  }

  for (const ref of refs) {
    batch.push(ref)
    if (ref.peeled === undefined) unknown.add(ref.oid)
    // A large batch saves processes, but costs memory for nothing when no question is waiting.
    if (batch.length < (unknown.size ? BATCH : 1000)) continue
    yield await complete()
    batch = []
    unknown = new Set()
  }
  if (batch.length) yield await complete()
}

// Asking several sources for one thing, so that one which hangs is not waited for while another is there.

export type Outcome<Source, T> = { readonly source: Source } & ({ readonly answer: T } | { readonly error: unknown })

export const outcomeFrom = <Source, T>(source: Source, asking: Promise<T>): Promise<Outcome<Source, T>> =>
  asking.then(
    (answer) => ({ source, answer }),
    (error: unknown) => ({ source, error }),
  )

/** The first of them, or undefined if none comes in time. */
export function firstWithin<T>(milliseconds: number, promises: Iterable<Promise<T>>): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined
  const timeout = new Promise<undefined>((resolve) => (timer = setTimeout(resolve, milliseconds, undefined)))
  return Promise.race([...promises, timeout]).finally(() => clearTimeout(timer))
}

/**
 * The outcomes as they come. The next source is asked when an outcome has not sufficed, or after `delay`, unless one that
 * was asked `isAnswering`.
 */
export async function* hedged<Source, T>(
  sources: readonly Source[],
  ask: (source: Source) => Promise<T>,
  { delay, isAnswering = () => false }: { delay: number; isAnswering?: (source: Source) => boolean },
): AsyncGenerator<Outcome<Source, T>> {
  const left = [...sources]
  const waiting = new Map<Source, Promise<Outcome<Source, T>>>()
  while (left.length || waiting.size) {
    const source = [...waiting.keys()].some(isAnswering) ? undefined : left.shift()
    if (source !== undefined) waiting.set(source, outcomeFrom(source, ask(source)))
    const next = await firstWithin(delay, waiting.values())
    if (!next) continue
    waiting.delete(next.source)
    yield next
  }
}

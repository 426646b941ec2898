// Removes this process's temporary files when it ends, and leaves how it ends to the host program. The signal-exit
// package patches `process`, and kills a host whose own handler was added with `once`.
import fs from 'node:fs'
import { nativePath } from './status.js'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
type Signal = NodeJS.Signals
/** Tells the listeners of any copy of this module from the host's. */
const OURS = Symbol.for('refguard.cleanup')

const doomed = new Set<{ readonly path: string; readonly recursive: boolean }>()
let watching = false
let retiring = false

/** Returns the function that calls the removal off. */
export function removeAtExit(path: string, { recursive = false } = {}): () => void {
  const entry = { path, recursive }
  doomed.add(entry)
  return () => {
    doomed.delete(entry)
    retireSoon()
  }
}

/** To be called before a file is created, so that no signal finds it unwatched. */
export function watchForExit(): void {
  if (watching) return
  watching = true
  process.on('exit', removeAll)
  SIGNALS.forEach(listen)
  retireSoon()
}

function removeAll(): void {
  for (const { path, recursive } of doomed) {
    try {
      fs.rmSync(nativePath(path), { recursive, force: true })
    } catch {
      // The others must still go, and the exit status is not ours to change.
    }
  }
  doomed.clear()
}

const onSignal = Object.assign(
  (signal: Signal): void => {
    process.off(signal, onSignal)
    if (hostHandles(signal)) return standBack(signal)
    removeAll()
    if (!process.listenerCount(signal)) process.kill(process.pid, signal)
  },
  { [OURS]: true },
)

const hostHandles = (signal: Signal): boolean => process.listeners(signal).some((listener) => !(OURS in listener))

function listen(signal: Signal): void {
  // First in line, so that a handler added with `once` is still there to be seen.
  if (watching && !process.listeners(signal).includes(onSignal)) process.prependListener(signal, onSignal)
}

/**
 * The host's handlers run without ours in sight, since some act only when they are alone. One that takes itself off and
 * raises the signal again must find ours back in place.
 */
function standBack(signal: Signal): void {
  const rejoin = (event: string | symbol): void => {
    if (event === signal && !hostHandles(signal)) listen(signal)
  }
  const emitter: NodeJS.EventEmitter = process
  emitter.prependListener('removeListener', rejoin)
  process.nextTick(() => {
    process.off('removeListener', rejoin)
    listen(signal)
    afterPendingSignals(() => undefined)
  })
}

/** A signal that came during synchronous work is lost if the listeners go before the event loop has delivered it. */
function retireSoon(): void {
  if (retiring) return
  retiring = true
  afterPendingSignals(() => {
    retiring = false
    if (doomed.size) return
    watching = false
    process.off('exit', removeAll)
    for (const signal of SIGNALS) process.off(signal, onSignal)
  })
}

function afterPendingSignals(action: () => void): void {
  setImmediate(() => setImmediate(action))
}

// Removes this process's temporary files when it ends, and leaves how it ends to the host program. The signal-exit
// package patches `process`, and kills a host whose own handler was added with `once`.
import fs from 'node:fs'
import { nativePath } from './files.js'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
type Signal = NodeJS.Signals
/** Tells the listeners of any copy of this module from the host's. */
const OURS = Symbol.for('refguard.cleanup')

const cleanups = new Set<() => void>()
let watching = false
let stopping = false

/** Returns a function that cancels the removal. */
export function removeAtExit(path: string, { recursive = false } = {}): () => void {
  // A git child that the same signal is ending may still write into a folder, and make the first try fail.
  return atExit(() => fs.rmSync(nativePath(path), { recursive, force: true, maxRetries: 3, retryDelay: 20 }))
}

/** The cleanup added last runs first. Returns a function that cancels it. */
export function atExit(cleanup: () => void): () => void {
  cleanups.add(cleanup)
  return () => {
    cleanups.delete(cleanup)
    stopWatchingSoon()
  }
}

/** To be called before a file is created, so that no signal finds it unwatched. */
export function watchForExit(): void {
  if (watching) return
  watching = true
  process.on('exit', cleanUp)
  SIGNALS.forEach(listen)
  stopWatchingSoon()
}

function cleanUp(): void {
  for (const cleanup of [...cleanups].reverse()) {
    try {
      cleanup()
    } catch {
      // The others must still go, and the exit status is not ours to change.
    }
  }
  cleanups.clear()
}

const onSignal = Object.assign(
  (signal: Signal): void => {
    process.off(signal, onSignal)
    if (hostHandles(signal)) return yieldToHostHandlers(signal)
    cleanUp()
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
function yieldToHostHandlers(signal: Signal): void {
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
function stopWatchingSoon(): void {
  if (stopping) return
  stopping = true
  afterPendingSignals(() => {
    stopping = false
    if (cleanups.size) return
    watching = false
    process.off('exit', cleanUp)
    for (const signal of SIGNALS) process.off(signal, onSignal)
  })
}

function afterPendingSignals(action: () => void): void {
  setImmediate(() => setImmediate(action))
}

/** The same as in package.json. A test holds them together. */
export const VERSION = '0.3.0'

export const OLDEST_NODE = 20

/** Every entry calls this before it loads the rest, so it must itself run on any Node. */
export function requireSupportedNode(): void {
  const { node } = process.versions
  if (parseInt(node) < OLDEST_NODE)
    throw new Error(`Node ${OLDEST_NODE} or later is needed, but ${process.execPath} is version ${node}`)
}

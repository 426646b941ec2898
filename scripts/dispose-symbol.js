// Stands for `Symbol.dispose` in the bundles. Before 20.5 Node has none, and esbuild's `using` then looks for this one.
const dispose = globalThis.Symbol.dispose ?? Symbol.for('Symbol.dispose')
export { dispose as 'Symbol.dispose' }

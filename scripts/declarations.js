import { generateDtsBundle } from 'dts-bundle-generator'

// For programs whose `lib` setting is older than `using`.
const DISPOSE_SYMBOLS = `declare global {
\tinterface SymbolConstructor {
\t\treadonly dispose: unique symbol;
\t\treadonly asyncDispose: unique symbol;
\t}
}
`

/** The library's types, in one file that needs no other package. */
export function declarations() {
  const output = { noBanner: true, exportReferencedTypes: false }
  const [types] = generateDtsBundle([{ filePath: 'src/index.ts', output }], { preferredConfigPath: 'tsconfig.json' })
  return DISPOSE_SYMBOLS + types
}

import { generateDtsBundle } from 'dts-bundle-generator'

/** The library's types, in one file that needs no other package. */
export function declarations() {
  const output = { noBanner: true, exportReferencedTypes: false }
  return generateDtsBundle([{ filePath: 'src/index.ts', output }], { preferredConfigPath: 'tsconfig.json' })[0]
}

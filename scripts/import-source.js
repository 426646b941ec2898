import { build } from 'esbuild'

/** Imports a TypeScript file that has no imports of its own at run time. */
export async function importSource(file) {
  const { outputFiles } = await build({ entryPoints: [file], format: 'esm', write: false })
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)
}

import { build } from 'esbuild'

/** Imports a TypeScript file of the project's. */
export async function importSource(file) {
  const { outputFiles } = await build({
    entryPoints: [file],
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    inject: ['scripts/dispose-symbol.js'],
    // For packages that are CommonJS.
    banner: { js: "const require = (await import('node:module')).createRequire(process.cwd())" },
    write: false,
  })
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)
}

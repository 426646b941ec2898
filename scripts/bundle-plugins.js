// What makes the bundles start faster than their source would.
import path from 'node:path'

/**
 * What only some runs need goes into files of its own, since Node would parse it at every start even unused. So each
 * `import()` of the project's own code must name the entry of one of `bundles`, which maps output files to entries.
 */
export const lazyFiles = (bundles, outfile) => ({
  name: 'lazy files',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\./ }, ({ kind, path: imported, resolveDir }) => {
      if (kind !== 'dynamic-import') return undefined
      const source = path.resolve(resolveDir, imported.replace(/\.js$/, '.ts'))
      const target = Object.keys(bundles).find((file) => path.resolve(bundles[file]) === source)
      if (!target)
        return {
          errors: [{ text: `import("${imported}") names no bundle's entry: add it to BUNDLES in scripts/bundle.js` }],
        }
      return { path: `./${path.posix.relative(path.posix.dirname(outfile), target)}`, external: true }
    }),
})

/** The functions and classes of Node's own modules that cost milliseconds to load, and that most runs never call. */
const DEFERRED = {
  'node:child_process': ['fork', 'spawn', 'spawnSync'],
  'node:http': ['request'],
  'node:https': ['request'],
  'node:crypto': ['createHash'],
  'node:stream': ['PassThrough', 'Transform', 'Writable'],
  'node:v8': ['setFlagsFromString'],
  'node:zlib': ['inflateSync'],
  'node:timers/promises': ['setTimeout'],
}
const SHARED = { 'node:fs': [], 'node:os': [], 'node:path': ['dirname', 'isAbsolute', 'join', 'resolve'] }

/** For refguard's own code and commander. Otherwise the bundler copies all of a module's properties for each file that imports it. */
export const cheapBuiltins = {
  name: 'cheap builtins',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:/ }, ({ path: name, namespace, importer }) =>
      namespace === 'file' && !/node_modules.(?!commander)/.test(importer) && (DEFERRED[name] ?? SHARED[name])
        ? { path: name, namespace: 'builtin' }
        : undefined,
    )
    bundler.onLoad({ filter: /./, namespace: 'builtin' }, ({ path: name }) => {
      const functions = (DEFERRED[name] ?? SHARED[name]).map((key) =>
        /^[A-Z]/.test(key)
          ? `export function ${key}(...args) { return new (require('${name}').${key})(...args) }`
          : `export const ${key} = (...args) => require('${name}').${key}(...args)`,
      )
      return { contents: [...functions, SHARED[name] ? `export default require('${name}')` : ''].join('\n') }
    })
  },
}

// @actions/core imports an HTTP client for OIDC tokens, which refguard never asks for. Loading it takes longer than
// starting Node, and this lets the bundler drop it for as long as it is unused.
export const unusedHttpClient = {
  name: 'unused HTTP client',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^@actions\/http-client/ }, async ({ path: imported, kind, resolveDir, pluginData }) =>
      pluginData
        ? undefined
        : { ...(await bundler.resolve(imported, { kind, resolveDir, pluginData: true })), sideEffects: false },
    ),
}

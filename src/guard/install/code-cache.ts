// V8's compiled form of a hook bundle, kept beside it. Compiling takes a hook longer than its work does.
import fs from 'node:fs'
import vm from 'node:vm'

/** What a compiled bundle evaluates to. */
export type Bundle = (module: object, require: (id: string) => unknown, filename: string, dirname: string) => void

export const cacheOf = (bundle: string): string => `${bundle}.cache`

export function compile(source: string, options: vm.ScriptOptions): vm.Script {
  return new vm.Script(`(function (module, require, __filename, __dirname) {${source}\n})`, options)
}

/** V8 ignores a cache that another version of Node made. */
export function compileBundle(filename: string): vm.Script {
  return compile(fs.readFileSync(filename, 'utf8'), { filename, cachedData: readCache(filename) })
}

/**
 * V8 compares only the source's length, and may crash on a damaged cache. So `install` gives both files one time of
 * modification, in the past, which any later write to either of them changes.
 */
export function readCache(bundle: string): Buffer | undefined {
  try {
    const isUntouched = fs.statSync(cacheOf(bundle)).mtimeMs === fs.statSync(bundle).mtimeMs
    return isUntouched ? fs.readFileSync(cacheOf(bundle)) : undefined
  } catch {
    return undefined
  }
}

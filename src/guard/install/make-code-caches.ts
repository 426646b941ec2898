import { createRequire } from 'node:module'
import path from 'node:path'
import { setFlagsFromString } from 'node:v8'
import type * as PolicyBundle from '../../judge/policy/parse.js'
import { type Bundle, compile } from './code-cache.js'

const MAIN = 'hook-run.cjs'
const REPLICA = 'hook-replica.cjs'
const POLICY = 'hook-policy.cjs'
const SAMPLE_POLICY = `# A comment
rules:
  - refs: [refs/heads/release/*, '~DEFAULT_BRANCH', "refs/tags/v1"]
    deny: [delete, force-push]
    bypass:
      - name
severity: { refNameAmbiguous: warning }
`

/** The caches of the bundles that an everyday push loads, by the bundle's name. They fit only this version of Node. */
export async function makeCodeCaches(
  folder: string,
  sources: ReadonlyMap<string, Buffer>,
): Promise<Map<string, Buffer>> {
  // A cache has the functions that were compiled so far, which V8 normally does at each one's first call.
  setFlagsFromString('--no-lazy')
  const main = compile(sources.get(MAIN)!.toString(), { filename: MAIN })
  const replica = compile(sources.get(REPLICA)!.toString(), { filename: REPLICA })
  setFlagsFromString('--lazy')

  // Most of the YAML library is never called, and would only take time to load. So this bundle is run instead.
  const policy = compile(sources.get(POLICY)!.toString(), { filename: POLICY })
  const [bundle, file] = [{ exports: {} as typeof PolicyBundle }, path.join(folder, POLICY)]
  const run = policy.runInThisContext() as Bundle
  run(bundle, createRequire(file), file, folder)
  await bundle.exports.parsePolicy('sample.yml', Buffer.from(SAMPLE_POLICY), () => Buffer.alloc(0))

  return new Map([
    [MAIN, main.createCachedData()],
    [REPLICA, replica.createCachedData()],
    [POLICY, policy.createCachedData()],
  ])
}

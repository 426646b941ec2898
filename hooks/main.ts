// The file that the launchers start. It loads the hooks' bundles through their code caches.
import path from 'node:path'
import { type Bundle, compileBundle } from '../src/guard/install/code-cache.js'
import { requireSupportedNode } from '../src/version.js'

const loaded = new Map<string, unknown>()

function load(id: string): unknown {
  if (!id.startsWith('./')) return module.require(id)
  if (!loaded.has(id)) {
    const [bundle, filename] = [{ exports: {} }, path.join(__dirname, id)]
    const run = compileBundle(filename).runInThisContext() as Bundle
    run(bundle, load, filename, __dirname)
    loaded.set(id, bundle.exports)
  }
  return loaded.get(id)
}

// If the hook ends early for any reason, the push must be refused.
if (require.main === module) process.exitCode = 2

export async function runHook(args: readonly string[], cwd: string, env: NodeJS.ProcessEnv): Promise<number> {
  try {
    if (args[0] === 'replica')
      return await (load('./hook-remote.cjs') as typeof import('./remote.js')).runReplica(args.slice(1), cwd, env)
    return await (load('./hook-run.cjs') as typeof import('./run.js')).runHook(args, cwd, env)
  } catch (error) {
    // The hooks say so themselves, as their mode allows, on any Node that can load them.
    requireSupportedNode()
    throw error
  }
}

if (require.main === module) {
  runHook(process.argv.slice(2), process.cwd(), process.env).then(
    (status) => (process.exitCode = status),
    (error: Error) => console.error(`refguard: cannot run: ${error.message}`),
  )
}

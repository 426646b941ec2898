import { createRequire } from 'node:module'
import path from 'node:path'
interface HookRuntime {
  runHook(args: readonly string[], cwd: string, env: NodeJS.ProcessEnv): Promise<number>
}

/** The very file that `install` copies, so that the two ways of running a hook cannot differ. */
export function hookRuntime(dist: string): HookRuntime {
  return createRequire(path.join(dist, 'cli.js'))('./hooks/hook.cjs') as HookRuntime
}

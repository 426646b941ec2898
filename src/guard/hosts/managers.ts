// Hook managers put a script of their own where git looks, and take the commands from files in the working tree.
import fs from 'node:fs'
import path from 'node:path'
import { configuredHooks, hookBase } from '../../git/hook.js'
import type { Repository } from '../../gitdir/repository.js'
import type { Repo } from '../../repo/repo.js'
import { mayRun } from '../../system/access.js'
import { linkTarget, readText } from '../../system/files.js'
import type { HookName } from '../protocol.js'
import { type Route, callsRefguard } from './route.js'

const LEFTHOOK_CONFIGS = ['lefthook', '.lefthook', '.config/lefthook']

/** A script or a command in lefthook's config, or its entry for a whole hook. */
interface LefthookJob {
  readonly skip?: unknown
  readonly use_stdin?: unknown
  readonly run?: unknown
  readonly script?: unknown
  readonly scripts?: Record<string, LefthookJob | null>
  readonly commands?: Record<string, LefthookJob | null>
  readonly jobs?: readonly (LefthookJob | null)[]
}

/** `disabledBy` is the key in git config that switches the call off. */
type OtherRoute =
  Extract<Route, { kind: 'command' }> | (Extract<Route, { kind: 'absent' }> & { readonly disabledBy?: string })

/** How `hook` calls refguard by a manager or by git's config. `top` is its file in the hooks folder. */
export async function routeBesideLauncher(
  hook: HookName,
  top: string,
  { repository, config, git }: Repo,
): Promise<OtherRoute | undefined> {
  const managed = mayRun(top, fs.statSync(repository.commonDir))
    ? await routeThroughManager(hook, top, repository)
    : undefined
  if (managed?.kind === 'command') return managed
  const configured = (await configuredHooks(hook, config, git)).filter(({ command }) => callsRefguard(command, hook))
  const running = configured.find(({ disabledBy }) => !disabledBy)
  if (running) return { kind: 'command', file: `${running.key} in git config` }
  const disabledBy = configured[0]?.disabledBy
  return disabledBy ? { kind: 'absent', reason: `${disabledBy} is false in git config`, disabledBy } : managed
}

/** Undefined unless `top` is a manager's. */
async function routeThroughManager(
  hook: HookName,
  top: string,
  repository: Repository,
): Promise<OtherRoute | undefined> {
  const script = readText(top) ?? ''
  const folder = path.dirname(top)
  if (path.basename(folder) === '_' && /^\. .*\/h"?$/m.test(script) && linkTarget(path.join(folder, 'h'))) {
    const file = path.join(path.dirname(folder), hook)
    if (callsRefguard(readText(file) ?? '', hook)) return { kind: 'command', file }
    return { kind: 'absent', reason: `husky runs ${file}, which does not call "refguard hook ${hook}"` }
  }
  if (!new RegExp(`^[^#\\n]*lefthook\\S* run "?${hook}\\b`, 'm').test(script)) return undefined
  const file = await lefthookCall(hook, hookBase(repository))
  if (file) return { kind: 'command', file }
  return { kind: 'absent', reason: `lefthook has no job with use_stdin that calls "refguard hook ${hook}"` }
}

/** The file with the call. The local config changes the shared one, job by job. */
async function lefthookCall(hook: HookName, base: string): Promise<string | undefined> {
  const { parse } = await import('yaml')
  const jobs = new Map<string, LefthookJob & { file: string }>()
  let [sourceDir, skip]: [string, unknown] = ['.lefthook', false]
  for (const suffix of ['', '-local']) {
    const file = LEFTHOOK_CONFIGS.flatMap((name) =>
      ['yml', 'yaml', 'json'].map((extension) => path.join(base, `${name}${suffix}.${extension}`)),
    ).find((one) => linkTarget(one))
    if (!file) continue
    try {
      const config = (parse(readText(file, 1 << 20) ?? '', { logLevel: 'error' }) ?? {}) as Record<string, unknown>
      const own = (config[hook] ?? {}) as LefthookJob
      if (typeof config.source_dir === 'string') sourceDir = config.source_dir
      skip = own.skip ?? skip
      const add = (name: string, job: LefthookJob | null): unknown =>
        jobs.set(name, { file, ...jobs.get(name), ...job })
      for (const [script, job] of Object.entries(own.scripts ?? {})) add(`script ${script}`, { script, ...job })
      for (const [name, job] of Object.entries(own.commands ?? {})) add(`command ${name}`, job)
      own.jobs?.forEach((job, i) => add(`job ${suffix} ${i}`, job))
    } catch {
      // Lefthook cannot use it either.
      return undefined
    }
  }
  // Without its input, the hook sees no ref and passes everything.
  for (const { file, run, script, ...job } of skip === true ? [] : jobs.values()) {
    if (job.skip === true || job.use_stdin !== true) continue
    if (typeof run === 'string' && callsRefguard(run, hook)) return file
    const scriptFile = typeof script === 'string' && path.join(base, sourceDir, hook, script)
    if (scriptFile && callsRefguard(readText(scriptFile) ?? '', hook)) return scriptFile
  }
  return undefined
}

// gitolite links each file of its common hooks folders into every repository, last those under `~/.gitolite`. The
// launchers go there, so that they win over the site's own common hooks, which they then run. Its trigger for
// `option hook.pre-receive` replaces those links with a driver of its own, so that trigger is wrapped to put them back.
import fs from 'node:fs'
import path from 'node:path'
import { badInput, messageOf } from '../../errors.js'
import { runProgram } from '../../git/runner.js'
import { isGitoliteRepository } from '../../judge/policy/gitolite.js'
import { temporaryBeside, writeAtomically } from '../../system/durable.js'
import { isSameContent, linkTarget, lstat, namesIn, readText } from '../../system/files.js'
import { count } from '../../text/quantities.js'
import { type HookFiles, copyRuntime, makePublicFolder } from '../install/hook-files.js'
import { HookInstaller, previousIn, replacedSinceInstall } from '../install/hook-installer.js'
import { type HookChange, removeRuntime, requireRunnableNode, setHooks } from '../install/install.js'
import { isLauncher } from '../install/launcher.js'
import { type HookName, SERVER_HOOKS } from '../protocol.js'
import { PLAIN_GIT } from './git.js'
import { TRIGGER_STAMP, nextHookScript, triggerScript } from './gitolite-scripts.js'
import type { Host, ServerHooks } from './host.js'

const TRIGGER = 'triggers/repo-specific-hooks'

const isLinkTo = (link: string, target: string): boolean =>
  lstat(link)?.isSymbolicLink() === true && path.resolve(path.dirname(link), fs.readlinkSync(link)) === target

/** No push finds the hook missing meanwhile. */
function replaceWithLink(file: string, target: string): void {
  const temporary = temporaryBeside(file)
  fs.symlinkSync(target, temporary)
  fs.renameSync(temporary, file)
}

/** The gitolite of the user whose home is in `env`. */
class Gitolite implements ServerHooks {
  private readonly common: string
  private readonly code: string
  private readonly localCode: string | undefined
  private readonly driver: string | undefined
  private readonly ownTrigger: string
  readonly repositories: readonly string[]

  constructor(env: NodeJS.ProcessEnv) {
    const home = env.HOME ?? ''
    if (!lstat(path.join(home, '.gitolite.rc')))
      throw badInput(
        `there is no .gitolite.rc in ${home}; run this as gitolite's hosting user, or give that user's home with -C`,
      )
    const program = linkTarget(path.join(home, 'bin/gitolite')) ? path.join(home, 'bin/gitolite') : 'gitolite'
    const ask = (...args: string[]): string => runProgram(program, args, { env, allow: [1] }).trimEnd()
    const [adminBase = '', repoBase = '', bin = '', localCode, driver] = [
      'GL_ADMIN_BASE',
      'GL_REPO_BASE',
      'GL_BINDIR',
      'LOCAL_CODE',
      'MULTI_HOOK_DRIVER',
    ].map((key) => ask('query-rc', key))
    this.common = path.join(adminBase, 'hooks/common')
    // Not in the common folder, all of which is linked into every repository.
    this.code = path.join(adminBase, 'hooks/refguard')
    this.localCode = localCode || undefined
    this.driver = driver || (localCode ? path.join(localCode, 'hooks/multi-hook-driver') : undefined)
    this.ownTrigger = path.join(bin, TRIGGER)
    this.repositories = ask('list-phy-repos')
      .split('\n')
      .filter(Boolean)
      .map((name) => path.join(repoBase, `${name}.git`))
  }

  folderOf(): string {
    return this.common
  }

  /** Makes `wanted` the hooks of every repository, present and to come. Returns what was done, a line each. */
  setHooks({ wanted, files, warnOnly = false, mayVote, fail }: HookChange): string[] {
    const lines: string[] = []
    const unwanted = SERVER_HOOKS.filter((hook) => !wanted.includes(hook))
    if (files) {
      requireRunnableNode()
      copyRuntime(files, this.code, mayVote)
      for (const hook of wanted) lines.push(this.installLauncher(hook, files, warnOnly))
    }
    this.setTrigger(wanted.filter((hook) => hook.endsWith('-receive')))
    let done = 0
    for (const gitDir of this.repositories) {
      try {
        const folder = path.join(gitDir, 'hooks')
        for (const hook of wanted) this.link(folder, hook)
        for (const hook of unwanted) this.unlink(folder, hook)
        if (lstat(path.join(folder, 'refguard'))?.isSymbolicLink()) fs.rmSync(path.join(folder, 'refguard'))
        else if (files) removeRuntime(path.join(folder, 'refguard'))
        done++
      } catch (error) {
        fail?.(`${gitDir}: ${messageOf(error)}`)
      }
    }
    // A repository that could not be changed still runs what it ran before.
    if (done < this.repositories.length)
      return [...lines, `changed ${done} of ${count(this.repositories.length, 'repository', 'repositories')}`]
    if (this.siteCommon) lines.push(...setHooks({ folderOf: () => this.siteCommon! }, { wanted: [] }))
    for (const hook of unwanted) {
      for (const { launcher } of new HookInstaller(this.common, hook).uninstall()) lines.push(`removed ${launcher}`)
      fs.rmSync(this.nextOf(hook), { force: true })
    }
    if (!wanted.length) removeRuntime(this.code)
    return lines.length
      ? [
          ...lines,
          `${files ? 'linked the hooks into' : 'took the hooks out of'} ${count(done, 'repository', 'repositories')}`,
        ]
      : []
  }

  private get siteCommon(): string | undefined {
    return this.localCode && path.join(this.localCode, 'hooks/common')
  }

  private nextOf(hook: string): string {
    return path.join(this.code, `after-${hook}`)
  }

  /** The common hooks that gitolite would link in without refguard, the one that wins first. */
  private commonHooks(hook: string): string[] {
    const site = this.siteCommon && path.join(this.siteCommon, hook)
    return [previousIn(this.common, hook), ...(site ? [site] : [])]
  }

  private installLauncher(hook: HookName, { template }: HookFiles, warnOnly: boolean): string {
    const common = this.commonHooks(hook)
    writeAtomically(this.nextOf(hook), nextHookScript(hook, common), { mode: 0o755 })
    // Git may call reference-transaction thousands of times, so that goes straight on to the site's, if there is one.
    const isOwn = (file: string): boolean => lstat(file) !== undefined && !isLauncher(file)
    const others = [
      path.join(this.common, hook),
      common[0]!,
      ...this.repositories.flatMap((gitDir) => {
        const folder = path.join(gitDir, 'hooks')
        return [previousIn(folder, hook), ...(this.isLinked(folder, hook) ? [] : [path.join(folder, hook)])]
      }),
    ]
    const isDirect = hook === 'reference-transaction' && !others.some(isOwn)
    const previous = isDirect ? common.at(-1)! : this.nextOf(hook)
    const settings = { runtimeFolder: this.code, warnOnly, from: undefined, previous }
    return `installed ${new HookInstaller(this.common, hook).install(template, settings).launcher}`
  }

  /** Whether gitolite made the link, and can make it again. */
  private isLinked(folder: string, hook: string): boolean {
    const targets = [path.join(this.common, hook), ...this.commonHooks(hook), this.driver]
    return targets.some((target) => target && isLinkTo(path.join(folder, hook), target))
  }

  private link(folder: string, hook: string): void {
    makePublicFolder(folder)
    if (!this.isLinked(folder, hook)) new HookInstaller(folder, hook).keepExisting()
    replaceWithLink(path.join(folder, hook), path.join(this.common, hook))
  }

  private unlink(folder: string, hook: string): void {
    const file = path.join(folder, hook)
    if (!this.isLinked(folder, hook) || !isLauncher(file)) return
    new HookInstaller(folder, hook).uninstall()
    const hasOptions = namesIn(folder).some((name) => name.startsWith(`${hook}.h`))
    const [ofAdmin, ofSite] = this.commonHooks(hook)
    const siteHasOne = ofSite && lstat(isLauncher(ofSite) ? previousIn(this.siteCommon!, hook) : ofSite)
    const common = lstat(ofAdmin!) ? path.join(this.common, hook) : siteHasOne && ofSite
    const target = hasOptions ? this.driver : !lstat(file) && common
    if (target) replaceWithLink(file, target)
  }

  private setTrigger(hooks: readonly string[]): void {
    // Without LOCAL_CODE, gitolite has no hooks for single repositories.
    if (!this.localCode || !this.driver) return
    const file = path.join(this.localCode, TRIGGER)
    const kept = `${file}.before-refguard`
    const isOurs = (readText(file) ?? '').includes(TRIGGER_STAMP)
    if (hooks.length) {
      makePublicFolder(path.dirname(file))
      if (lstat(file) && !isOurs) {
        if (lstat(kept) && !isSameContent(file, kept)) throw replacedSinceInstall(file, kept)
        fs.renameSync(file, kept)
      }
      const script = triggerScript({
        original: lstat(kept) ? kept : this.ownTrigger,
        driver: this.driver,
        common: this.common,
        hooks,
      })
      writeAtomically(file, script, { mode: 0o755 })
    } else if (isOurs && lstat(kept)) fs.renameSync(kept, file)
    else if (isOurs) fs.rmSync(file)
  }
}

export const GITOLITE: Host = {
  ...PLAIN_GIT,
  name: 'gitolite',
  title: 'gitolite',
  sharesHooks: true,
  recognize: isGitoliteRepository,
  server: {
    findConfig,
    open: (env) => new Gitolite(env),
  },
}

function findConfig(folder: string): string | undefined {
  const file = path.join(folder, '.gitolite.rc')
  return linkTarget(file) ? file : folder === path.dirname(folder) ? undefined : findConfig(path.dirname(folder))
}

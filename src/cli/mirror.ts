import path from 'node:path'
import type { Command } from 'commander'
import { badInput, messageOf } from '../errors.js'
import { createFinding, passes } from '../findings/finding.js'
import { requireSupportedGit } from '../git/git.js'
import type { Runner } from '../git/runner.js'
import { shellRunner } from '../git/shell-runner.js'
import type { Repository } from '../gitdir/repository.js'
import { repositoriesOwnedBy } from '../github/repositories.js'
import { becomeOwnerOf } from '../guard/become-owner.js'
import { createMirror } from '../mirror/add.js'
import { type SyncResult, syncMirror } from '../mirror/sync.js'
import { mayBeMirror, tokenIn } from '../mirror/upstream.js'
import { type Failure, type Located, forEachRepository } from '../repo/many.js'
import { summarize } from '../report/text.js'
import { parseShownName, printable } from '../text/escape.js'
import { count } from '../text/quantities.js'
import { type Recursive, recursiveRoot, wholeNumberFrom, withRoot } from './arguments.js'
import { type FindingOptions, addFindingOptions, heading, printFindings } from './output.js'
import { type Session, example, repeated } from './session.js'

interface Options extends FindingOptions, Recursive {
  readonly github?: boolean
  readonly jobs?: number
  readonly accept?: string[]
}

/** A sync mostly waits for the network. */
const JOBS = 4

export function addMirror(program: Command, session: Session): void {
  const mirror = program
    .command('mirror')
    .description('back up a remote, and keep whatever is deleted or rewound there')
    .addHelpText('after', example('refguard mirror add https://git.example.com/project.git project.git'))
  const withJobs = (command: Command): Command =>
    addFindingOptions(command).option(
      '-j, --jobs <n>',
      `how many to sync at once (default: ${JOBS})`,
      wholeNumberFrom(1),
    )
  withJobs(mirror.command('add').description('make a mirror, and fill it'))
    .argument('<url>', 'or with --github, a user or an organisation')
    .argument('<folder>', 'the new bare repository, or with --github the folder for all of them')
    .option('--github', 'mirror each repository of that owner which GITHUB_TOKEN can see')
    .addHelpText(
      'after',
      example(
        'refguard mirror add https://git.example.com/project.git project.git',
        'refguard mirror add --github octo-org /srv/mirrors',
      ),
    )
    .action((url: string, folder: string, options: Options) =>
      (options.github ? addOwner : add)(session, url, path.resolve(session.cwd, folder), options),
    )
  withRoot(
    withJobs(mirror.command('sync').description('follow the remote, and report what has broken a rule there')),
    'mirror',
  )
    .option('--accept <ref>', 'stop reporting the change of this ref; repeatable', repeated)
    .addHelpText(
      'after',
      example('refguard -C project.git mirror sync', 'refguard mirror sync --recursive /srv/mirrors'),
    )
    .action((options: Options) => sync(session, options))
}

/** Root goes on as the owner of `folder`, without its environment. So the token is taken first. */
async function enter(session: Session, folder: string): Promise<string | undefined> {
  const token = tokenIn(session.system.env)
  session.system = await becomeOwnerOf(folder, session.system)
  await requireSupportedGit(session.system)
  return token
}

async function sync(session: Session, options: Options): Promise<void> {
  const root = recursiveRoot(options)
  if (root === undefined) {
    const repository = session.repository()
    return syncOne(session, repository, await enter(session, repository.commonDir), options)
  }
  if (options.accept) throw badInput('--accept is about one mirror; run it there, without --recursive')
  const token = await enter(session, path.resolve(session.cwd, root))
  return syncMany(session, session.locateOnly(root, mayBeMirror, { one: 'mirror', many: 'mirrors' }), token, options)
}

async function add(session: Session, url: string, folder: string, options: Options): Promise<void> {
  const token = await enter(session, folder)
  await createMirror({ url, folder }, { cwd: session.cwd, token }, session.system)
  return syncOne(session, session.repository(folder), token, options)
}

async function addOwner(session: Session, owner: string, root: string, options: Options): Promise<void> {
  const { env } = session.system
  const token = tokenIn(env)
  if (!token) throw badInput('--github needs a token in GITHUB_TOKEN')
  const hosted = await repositoriesOwnedBy(owner, token, env)
  await enter(session, root)
  const located = new Map<string, Repository | Failure>()
  for (const { name, url } of hosted) {
    const folder = path.join(root, `${path.basename(name)}.git`)
    try {
      if (!/^https?:\/\//.test(url)) throw badInput('GitHub names no web address for it')
      await createMirror(
        { url, folder, githubServer: new URL(url).origin },
        { cwd: session.cwd, token },
        session.system,
      )
      located.set(folder, session.repository(folder))
    } catch (error) {
      located.set(folder, { failure: messageOf(error) })
    }
  }
  return syncMany(session, located, token, options)
}

async function syncAt(
  session: Session,
  repository: Repository,
  token: string | undefined,
  { accept = [] }: Options,
  runner?: Runner,
): Promise<SyncResult> {
  using repo = await session.openAmongMany(repository, runner)
  return await syncMirror(repo, { accept: accept.map(parseShownName), token, place: session.place() })
}

const describeMoves = ({ changed, transaction }: SyncResult): string =>
  changed ? `${count(changed, 'ref')} changed, as ${transaction} in the journal` : 'no ref changed'

const toJsonResult = (repository: string, result: SyncResult | Failure): object => ({
  repository: printable(repository),
  ...('failure' in result
    ? { synced: false }
    : { synced: true, remote: result.remote, changed: result.changed, transaction: result.transaction ?? null }),
})

async function syncOne(
  session: Session,
  repository: Repository,
  token: string | undefined,
  options: Options,
): Promise<void> {
  const result = await syncAt(session, repository, token, options)
  const { findings, checked, remote } = result
  await printFindings(session, options.format, {
    findings,
    ok: passes(findings, options.failOn),
    heading: heading(`synced with ${remote}: ${summarize(findings)}`, [
      `${describeMoves(result)}.`.replace(/^n/, 'N'),
      ...checked,
    ]),
    json: { mirrors: [toJsonResult(repository.commonDir, result)] },
  })
}

async function syncMany(
  session: Session,
  located: Located,
  token: string | undefined,
  options: Options,
): Promise<void> {
  // A copy is read much faster than the environment itself.
  session.system = { ...session.system, env: { ...session.system.env } }
  const runners: ReturnType<typeof shellRunner>[] = []
  const work = (repository: Repository, slot: number): Promise<SyncResult> =>
    syncAt(session, repository, token, options, (runners[slot] ??= shellRunner()))
  const results = await session.overMany(located, 'synced', (all, progress) =>
    forEachRepository(all, work, { jobs: options.jobs ?? JOBS, progress }),
  )
  for (const runner of runners) runner.close()
  const findings = [...results].flatMap(([repository, result]) =>
    'failure' in result
      ? createFinding('remoteUnreadable', { repository, message: `It was not synced: ${result.failure}.` })
      : result.findings.map((finding) => ({ ...finding, repository: printable(repository) })),
  )
  const failed = [...results.values()].filter((result) => 'failure' in result).length
  if (failed) session.status = 2
  const lines = [...results].flatMap(([repository, result]) =>
    'failure' in result || !result.changed ? [] : `${printable(repository)}: ${describeMoves(result)}\n`,
  )
  await printFindings(session, options.format, {
    findings,
    ok: !failed && passes(findings, options.failOn),
    heading: lines.join(''),
    ending: `refguard: synced ${(results.size - failed).toLocaleString('en')} of ${count(results.size, 'mirror')}; ${summarize(findings)}\n`,
    byRepository: true,
    json: { mirrors: Array.from(results, ([repository, result]) => toJsonResult(repository, result)) },
  })
}

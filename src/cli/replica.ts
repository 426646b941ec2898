import path from 'node:path'
import type { Command } from 'commander'
import { badInput } from '../errors.js'
import { createFinding, passes } from '../findings/finding.js'
import type { Repository } from '../gitdir/repository.js'
import { becomeOwnerOf } from '../guard/become-owner.js'
import { readHookFiles } from '../guard/install/hook-files.js'
import { installForVoting } from '../guard/install/one.js'
import { rememberDefaultBranch } from '../judge/default-branch.js'
import { type Update, describeValue, valueOf } from '../refs/update.js'
import { openForRepair } from '../repair/context.js'
import { repair } from '../repair/repair.js'
import { listReplicated } from '../replica/checksum.js'
import { parseEndpoints } from '../replica/etcd.js'
import { majorityOf } from '../replica/group.js'
import { type JoinRequest, join } from '../replica/join.js'
import { leave } from '../replica/leave.js'
import { Member } from '../replica/member.js'
import { type RefoundRequest, refound } from '../replica/refound.js'
import { type GroupStatus, type MemberStatus, groupStatus } from '../replica/status.js'
import { sync } from '../replica/sync.js'
import { type Failure, forEachRepository } from '../repo/many.js'
import type { Repo } from '../repo/repo.js'
import { StateDir } from '../repo/state-dir.js'
import { type Gauge, renderGauges } from '../report/prometheus.js'
import { summarize } from '../report/text.js'
import { realOrAsIs } from '../system/files.js'
import { encode } from '../text/bytes.js'
import { printable } from '../text/escape.js'
import { count } from '../text/quantities.js'
import { type Recursive, recursiveRoot, withRoot } from './arguments.js'
import { type StatusFormat, heading, printFindings, statusFormatOption } from './output.js'
import { type Session, example, repeated } from './session.js'

type JoinOptions = Recursive & Omit<JoinRequest, 'etcd'> & { readonly etcd?: string }

interface StatusOptions extends Recursive {
  readonly format: StatusFormat
  readonly objects?: boolean
}

/** Each group mostly waits for its other members. */
const JOBS = 4

export function addReplica(program: Command, session: Session): void {
  const replica = program
    .command('replica')
    .description('keep copies of a bare repository equal, by a vote on every write')
    .addHelpText('after', example('refguard replica status'))
  const command = (name: string, description: string, ...examples: string[]): Command =>
    withRoot(replica.command(name).description(description)).addHelpText(
      'after',
      example(...examples.map((rest) => `refguard replica ${name}${rest && ` ${rest}`}`)),
    )
  command(
    'join',
    'install the hooks, and add this repository to a group, or found the group',
    '--etcd https://etcd1:2379,https://etcd2:2379 --group project --name a --url git@a:/srv/git/project.git',
    '--recursive /srv/git --etcd https://etcd1:2379 --name a --url git@a:/srv/git',
  )
    .option('--etcd <urls>', "etcd's addresses, separated by commas")
    .option('--group <name>', "the group; with --recursive, what goes before each repository's path")
    .option('--name <name>', "this member's name")
    .option(
      '--url <url>',
      'how the other members reach this one, or with --recursive the root: an absolute path, or an ssh address',
    )
    .action((options: JoinOptions) => runJoin(session, options))
  command('status', 'ask each member how it stands; changes nothing', '--format json')
    .option('--objects', 'also check that each member could be cloned')
    .addOption(statusFormatOption())
    .action((options: StatusOptions) => runStatus(session, options))
  command('sync', "bring this member to the group's state; what that replaces is kept", '').action(
    (options: Recursive) => sayForEach(session, options, 'synced', (repo) => runSync(session, memberAt(repo))),
  )
  command('leave', 'take this member out of its group, or a member that is lost', 'c')
    .argument('[name]', 'the member (default: this one)')
    .action((name: string | undefined, options: Recursive) =>
      sayForEach(session, options, 'left', (repo) => runLeave(memberAt(repo), name)),
    )
  command(
    'refound',
    'put the group back into an etcd that has lost it, from the member that is furthest on',
    '',
    '--etcd https://etcd4:2379 --without c',
  )
    .option('--etcd <urls>', "etcd's new addresses, for every member")
    .option('--without <name>', 'leave out a member that is lost for good; repeatable', repeated)
    .action((options: Recursive & { etcd?: string; without?: string[] }) => {
      const request = {
        etcd: options.etcd === undefined ? undefined : parseEndpoints(options.etcd),
        without: options.without ?? [],
      }
      return sayForEach(session, options, 'refounded', (repo) => runRefound(session, memberAt(repo), request))
    })
}

function memberAt(repo: Repo): Member {
  const member = Member.of(repo)
  if (!member) throw badInput('this repository is in no replica group')
  return member
}

/** For this repository, where a failure is thrown, or for each member under the root, where it stops no other. */
async function forEach<T extends object>(
  session: Session,
  scope: Recursive,
  verb: string,
  work: (repo: Repo) => Promise<T>,
  isWanted = ({ commonDir }: Repository): boolean => new StateDir(commonDir).isMember(),
): Promise<Map<string, T | Failure>> {
  const root = recursiveRoot(scope)
  if (root === undefined) {
    const repo = await session.open()
    return new Map([[repo.repository.commonDir, await work(repo)]])
  }
  session.system = await becomeOwnerOf(path.resolve(session.cwd, root), session.system)
  const located = session.locateOnly(root, isWanted, {
    one: 'member of a replica group',
    many: 'members of a replica group',
  })
  const inOne = async (repository: Repository): Promise<T> => {
    using repo = await session.openAmongMany(repository)
    return await work(repo)
  }
  return session.overMany(located, verb, (all, progress) => forEachRepository(all, inOne, { jobs: JOBS, progress }))
}

async function sayForEach(...args: Parameters<typeof forEach<string[]>>): Promise<void> {
  const [session, scope, verb] = args
  const results = await forEach(...args)
  let failed = 0
  for (const [repository, result] of results) {
    const name = (line: string): string => (scope.recursive ? line.replace(/^refguard:/, () => `${repository}:`) : line)
    if ('failure' in result) session.warn(`${repository}: ${result.failure}`)
    else await session.say(result.map(name))
    failed += Number('failure' in result)
  }
  if (failed) session.status = 2
  if (scope.recursive)
    await session.say([
      `refguard: ${verb} ${(results.size - failed).toLocaleString('en')} of ${count(results.size, 'repository', 'repositories')}`,
    ])
}

async function runJoin(session: Session, options: JoinOptions): Promise<void> {
  const request = { ...options, etcd: options.etcd === undefined ? undefined : parseEndpoints(options.etcd) }
  const files = await readHookFiles(path.join(session.dist, 'hooks'))
  const root = recursiveRoot(options)
  const joinOne = async (repo: Repo): Promise<string[]> => {
    const own = root === undefined ? request : requestUnder(realOrAsIs(path.resolve(session.cwd, root)), request, repo)
    const { member, isFounder, wasMember, state, replaced } = await join(repo, own, () =>
      installForVoting(repo, files, session.place()),
    )
    rememberDefaultBranch(repo)
    const size = count(Object.keys(state.members).length, 'member')
    return [
      ...describeReplaced(replaced),
      `refguard: ${member.name} ${isFounder ? 'has founded' : wasMember ? 'is still in' : 'has joined'} the group ${member.group.name}, which has ${size}. A write needs ${majorityOf(state)}.`,
    ]
  }
  await sayForEach(session, options, 'joined', joinOne, () => true)
}

/** A repository's group and address follow from its path under the root, which is the same on every machine. */
function requestUnder(root: string, request: JoinRequest, repo: Repo): JoinRequest {
  const relative = path.relative(root, repo.repository.commonDir)
  if (!relative || relative.startsWith('../'))
    throw badInput(`it is not in a folder under ${root}; join it without --recursive`)
  const escaped = relative.replace(/(?<=^|\/)[_.-]|[^\w./-]+/gu, (text) =>
    encode(text).toString('hex').toUpperCase().replace(/../g, '%$&'),
  )
  return {
    ...request,
    group: request.group === undefined ? (Member.of(repo)?.membership.group ?? escaped) : `${request.group}/${escaped}`,
    url: request.url === undefined ? undefined : `${request.url.replace(/(?<![:/])\/*$/, '/')}${relative}`,
  }
}

const describeReplaced = (replaced: readonly Update[]): string[] =>
  replaced.map(({ ref, old, new: value }) => `  ${ref}  ${describeValue(old)} -> ${describeValue(value)}`)

async function runSync(session: Session, member: Member): Promise<string[]> {
  const { repository, reader, system, warn } = member.repo
  const state = await member.readState()
  const lines: string[] = []
  // Git writes no ref beside a corrupt packed-refs, table or HEAD.
  if (listReplicated(reader).damage || !valueOf(reader.read('HEAD'))) {
    using context = await openForRepair(repository, system, warn)
    const { backup } = await repair(context, { ...session.place(), apply: true, lockAge: 0 })
    if (backup) lines.push(`  Corrupt files were repaired first. The old ones are in ${backup.folder}`)
  }
  const replaced = await sync(member, state)
  return [
    ...lines,
    ...describeReplaced(replaced),
    `refguard: ${member.name} is up to date${replaced.some(({ old }) => old) ? '. The journal has the values that were replaced, and keeps their commits' : ''}`,
  ]
}

async function runLeave(member: Member, name = member.name): Promise<string[]> {
  const { group } = member.membership
  return [
    (await leave(member, name))
      ? `refguard: ${name} is no longer a member of the group ${group}; its refs and hooks stay`
      : `refguard: this repository is no longer a member of the group ${group}, which has not changed; its refs and hooks stay`,
  ]
}

async function runRefound(session: Session, member: Member, request: RefoundRequest): Promise<string[]> {
  const { state, from, reasons } = await refound(member, request)
  for (const reason of reasons) member.repo.warn(`a member has not followed, so run this again: ${reason}`)
  if (reasons.length) session.status ||= 1
  const { group } = member.membership
  return [
    from === undefined
      ? `refguard: etcd has lost nothing of the group ${group}`
      : `refguard: the group ${group} is refounded from ${from}, after ${count(state.generation, 'write')}, with ${Object.keys(state.members).join(', ')}`,
  ]
}

export function describeGroup({ group, generation, members }: GroupStatus): string[] {
  return [
    `The replica group ${group}${generation === null ? '' : `, after ${count(generation, 'write')}`}:`,
    ...members.map(({ name, state, url }) => `  ${state.padEnd(12)} ${name}  ${url}`),
  ]
}

/** By repository. Undefined stands for one that could not be checked. */
export function groupGauges(
  groups: readonly (readonly [repository: string, status: GroupStatus | undefined])[],
): Gauge[] {
  const ofGroup = (
    name: string,
    help: string,
    value: (status: GroupStatus | undefined) => number | undefined,
  ): Gauge => ({
    name: `refguard_replica_${name}`,
    help,
    samples: groups.flatMap(([repository, status]) =>
      value(status) === undefined ? [] : [[{ repository }, value(status)!] as const],
    ),
  })
  const ofMember = (
    name: string,
    help: string,
    value: (member: MemberStatus, status: GroupStatus) => number | undefined,
  ): Gauge => ({
    name: `refguard_replica_member_${name}`,
    help,
    samples: groups.flatMap(([repository, status]) =>
      (status?.members ?? []).flatMap((member) => {
        const sample = value(member, status!)
        return sample === undefined ? [] : [[{ repository, member: member.name }, sample] as const]
      }),
    ),
  })
  return [
    ofGroup('members', 'How many members its replica group has.', (status) => status?.members.length),
    ofGroup(
      'members_current',
      'How many of them have every write.',
      (status) => status?.members.filter(({ state }) => state === 'current').length,
    ),
    ofGroup('writable', 'Whether a write to the group could pass.', (status) => Number(status?.writable ?? false)),
    ofMember('up', 'Whether the member answers.', ({ state }) => Number(state !== 'unreachable')),
    ofMember('lag', "How many of the group's writes the member lacks.", (member, { generation }) =>
      member.generation === null ? undefined : Math.max(0, generation! - member.generation),
    ),
  ]
}

async function runStatus(session: Session, options: StatusOptions): Promise<void> {
  const { format, recursive } = options
  const results = [...(await forEach(session, options, 'checked', (repo) => groupStatus(memberAt(repo), options)))]
  const findings = results.flatMap(([repository, result]) =>
    'failure' in result
      ? createFinding('replicaUnreachable', {
          repository,
          severity: 'error',
          message: `It could not be checked: ${result.failure}.`,
        })
      : result.findings,
  )
  const ok = passes(findings, 'error')
  session.status = ok ? 0 : 1
  const groups = results.map(([repository, result]) => [repository, 'failure' in result ? undefined : result] as const)
  if (format === 'prometheus') return await session.printVerdict(renderGauges(groupGauges(groups)))
  const checked = groups.flatMap(([repository, status]) =>
    status ? { repository: printable(repository), ...status } : [],
  )
  const json = checked.map(({ repository, group, name, generation, writable, members }) => ({
    repository,
    group,
    name,
    generation,
    writable,
    members,
  }))
  const brief = ({ repository, members }: (typeof checked)[number]): string =>
    `${repository}: ${members.map(({ name, state }) => `${name} ${state}`).join(', ') || 'unknown'}`
  await printFindings(session, format, {
    findings,
    ok,
    json: recursive ? { groups: json } : json[0]!,
    heading: heading(summarize(findings), recursive ? checked.map(brief) : describeGroup(checked[0]!)),
    byRepository: !!recursive,
  })
}

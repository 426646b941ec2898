import path from 'node:path'
import type { Command } from 'commander'
import { badInput } from '../errors.js'
import { passes } from '../findings/finding.js'
import { readHookFiles } from '../guard/install/hook-files.js'
import { installForVoting } from '../guard/install/one.js'
import { rememberDefaultBranch } from '../judge/default-branch.js'
import { describeValue } from '../refs/update.js'
import { sync } from '../replica/apply.js'
import { parseEndpoints } from '../replica/etcd.js'
import { majorityOf } from '../replica/group.js'
import { Member } from '../replica/member.js'
import { type JoinRequest, join, leave } from '../replica/membership.js'
import { type GroupStatus, groupStatus } from '../replica/status.js'
import { summarize } from '../report/text.js'
import { count } from '../text/quantities.js'
import { type ListFormat, heading, listFormatOption, printFindings } from './output.js'
import { type Session, example } from './session.js'

type JoinOptions = Omit<JoinRequest, 'etcd'> & { readonly etcd: string }

export function addReplica(program: Command, session: Session): void {
  const replica = program
    .command('replica')
    .description('keep copies of a bare repository equal, by a vote on every write')
    .addHelpText('after', example('refguard replica status'))
  replica
    .command('join')
    .description('install the hooks, and add this repository to a group, or found the group')
    .requiredOption('--etcd <urls>', "etcd's addresses, separated by commas")
    .requiredOption('--group <name>', 'the group')
    .requiredOption('--name <name>', "this member's name")
    .requiredOption('--url <url>', 'how the other members reach this one: an absolute path, or an ssh address')
    .addHelpText(
      'after',
      example(
        'refguard replica join --etcd https://etcd1:2379,https://etcd2:2379 --group project --name a --url git@a:/srv/git/project.git',
      ),
    )
    .action((options: JoinOptions) => runJoin(session, options))
  replica
    .command('status')
    .description('ask each member how it stands; changes nothing')
    .addOption(listFormatOption())
    .addHelpText('after', example('refguard replica status --format json'))
    .action(({ format }: { format: ListFormat }) => runStatus(session, format))
  replica
    .command('sync')
    .description("bring this member to the group's state; what that replaces is kept")
    .addHelpText('after', example('refguard replica sync'))
    .action(() => runSync(session))
  replica
    .command('leave')
    .description('take this member out of its group, or a member that is lost')
    .argument('[name]', 'the member (default: this one)')
    .addHelpText('after', example('refguard replica leave c'))
    .action(async (name: string | undefined) => {
      const member = await openMember(session)
      await leave(member, name ?? member.name)
      await session.say([
        `refguard: ${name ?? member.name} is no longer a member of the group ${member.group.name}; its refs and hooks stay`,
      ])
    })
}

async function openMember(session: Session): Promise<Member> {
  const member = Member.of(await session.open())
  if (!member) throw badInput('this repository is in no replica group')
  return member
}

async function runJoin(session: Session, options: JoinOptions): Promise<void> {
  const request = { ...options, etcd: parseEndpoints(options.etcd) }
  const files = await readHookFiles(path.join(session.dist, 'hooks'))
  const repo = await session.open()
  const { isFounder, state } = await join(repo, request, () => installForVoting(repo, files, session.place()))
  rememberDefaultBranch(repo)
  const size = count(Object.keys(state.members).length, 'member')
  await session.say([
    `refguard: ${request.name} has ${isFounder ? 'founded' : 'joined'} the group ${request.group}, which has ${size}. A write needs ${majorityOf(state)}.`,
  ])
}

export function describeGroup({ group, generation, members }: GroupStatus): string[] {
  return [
    `The replica group ${group}${generation === null ? '' : `, after ${count(generation, 'write')}`}:`,
    ...members.map(({ name, state, url }) => `  ${state.padEnd(12)} ${name}  ${url}`),
  ]
}

async function runStatus(session: Session, format: ListFormat): Promise<void> {
  const status = await groupStatus(await openMember(session))
  const { findings, ...json } = status
  const ok = passes(findings, 'error')
  await printFindings(session, format, {
    findings,
    ok,
    json,
    heading: heading(summarize(findings), describeGroup(status)),
  })
}

async function runSync(session: Session): Promise<void> {
  const member = await openMember(session)
  const replaced = await sync(member)
  await session.say([
    ...replaced.map(({ ref, old, new: value }) => `  ${ref}  ${describeValue(old)} -> ${describeValue(value)}`),
    `refguard: ${member.name} is up to date${replaced.length ? '. The journal has the values that were replaced, and keeps their commits' : ''}`,
  ])
}

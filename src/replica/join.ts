// Joining a group, or founding one.
import path from 'node:path'
import { RefguardError, badInput, codeOf, messageOf } from '../errors.js'
import { isGitAtLeast } from '../git/git.js'
import type { Update } from '../refs/update.js'
import type { Repo } from '../repo/repo.js'
import { writeAtomically } from '../system/durable.js'
import { catchUp } from './catch-up.js'
import { checksumOf, listReplicated } from './checksum.js'
import { Etcd } from './etcd.js'
import { requireFit } from './fitness.js'
import { tellRoster } from './gather.js'
import { Group, type GroupState, hasLostDecisions, instanceOf, isPlainName } from './group.js'
import { newId } from './log.js'
import { Member, type Membership } from './member.js'
import { FSYNC } from './objects.js'
import { parseMemberUrl } from './peer.js'
import { PEER_SCRIPT } from './protocol.js'
import { takeSnapshot } from './snapshot.js'
import { requireAllObjects, sync } from './sync.js'

const SCRIPT = `#!/bin/sh
# The other members of this replica group run this. "refguard replica join" writes it.
cd "\${0%/*}/../.." && export GIT_DIR=. || exit 2
hook=hooks/reference-transaction
{ read -r _ && read -r stamp; } 2>/dev/null <$hook
case $stamp in '# refguard launcher'*) ;; *) hook=$(git rev-parse --git-path $hook) ;; esac
exec "$hook" peer
`
/** A write holds git's locks for as long as its vote takes, and unrelated writes must wait for that. */
const CONFIG = [['core.packedRefsTimeout', '10000'], ['reftable.lockTimeout', '10000'], FSYNC] as const

/** A repository that has been a member before needs none of these. */
export interface JoinRequest {
  readonly etcd?: readonly string[] | undefined
  readonly group?: string | undefined
  readonly name?: string | undefined
  readonly url?: string | undefined
}

export interface Joined {
  readonly member: Member
  readonly isFounder: boolean
  readonly wasMember: boolean
  readonly state: GroupState
  readonly replaced: readonly Update[]
}

/** `install` puts the hooks in place, once it is known that the request is sound. */
export async function join(repo: Repo, request: JoinRequest, install: () => Promise<void>): Promise<Joined> {
  const { repository, config, git } = repo
  if (!repository.bare) throw badInput('only a bare repository can be a member')
  const earlier = Member.of(repo)
  const { etcd, group, name } = completed(request, earlier?.membership)
  await requireFit(repo)
  const head = earlier?.log.backlog().head ?? -1
  const found = await new Group(new Etcd(etcd, config, repository.commonDir), group).read()
  if (!found && earlier && (!request.url || Object.keys(earlier.roster()?.members ?? {}).length > 1))
    throw badInput(`etcd at ${etcd.join()} does not have the group ${group}; run "refguard replica refound"`)
  const listedAt = found && Object.hasOwn(found.members, name) ? found.members[name] : undefined
  const isResumed = found !== undefined && earlier?.membership.groupId === found.id
  if (listedAt && !isResumed) throw nameIsTaken(name)
  const url = request.url ?? addressOf(earlier!, listedAt)
  const isUnchanged = listedAt !== undefined && (await earlier!.hasSay(found!))
  if (listedAt && !isUnchanged) await requireVacant(earlier!, found!)
  if (isResumed && head > found.generation) throw hasLostDecisions(group)

  await install()
  const instance = isUnchanged ? earlier!.membership.instance : newId()
  const member = new Member(repo, { etcd, group, name, groupId: found?.id ?? newId(), instance })
  if (!isResumed) member.forgetGroup()
  // From here on, no write gets past the group.
  member.save()
  writeAtomically(path.join(repository.commonDir, PEER_SCRIPT), SCRIPT, { mode: 0o755 })
  const isIn = (state: GroupState | undefined): boolean =>
    state?.id === member.membership.groupId && state.members[name] === url && instanceOf(state, name) === instance
  let isInDoubt = listedAt !== undefined
  try {
    await requireOwnUrl(member, url)
    if (found && !listedAt) await takeSnapshot(member, found, { isJoining: true })
    let state = found ?? firstState(member)
    const replaced = isUnchanged
      ? []
      : listedAt
        ? await sync(member, state)
        : await requireAllObjects(member, state).then(() => [])
    for (const [key, value] of CONFIG) if (!config.get(key)) await git.run(['config', key, value])
    for (;;) {
      if (found) await catchUp(member, state)
      if (isIn(state)) break
      isInDoubt = true
      const { members, instances } = state
      const now = await member.group.propose({
        ...state,
        members: { ...members, [name]: url },
        instances: instance ? { ...instances, [name]: instance } : instances,
      })
      isInDoubt = listedAt !== undefined || isIn(now)
      if (now?.id !== state.id) throw badInput(`another repository has just founded the group ${group}; run this again`)
      if (!isIn(now) && (now.members[name] !== members[name] || instanceOf(now, name) !== instanceOf(state, name)))
        throw badInput(`another repository has just joined as ${name}`)
      state = now
    }
    await tellRoster(member, state)
    if (!(await isGitAtLeast(git, 2, 36)))
      repo.warn(
        'git before 2.36 cannot flush refs, so a power cut during "git gc" may lose this member\'s. "refguard replica sync" brings them back',
      )
    return { member, isFounder: !found, wasMember: isUnchanged, state, replaced }
  } catch (error) {
    if (!isInDoubt) member.forgetGroup()
    throw error
  }
}

function completed(request: JoinRequest, earlier: Membership | undefined): Pick<Membership, 'etcd' | 'group' | 'name'> {
  const { etcd = earlier?.etcd, group = earlier?.group, name = earlier?.name, url } = request
  if (!etcd || group === undefined || name === undefined || (!earlier && url === undefined)) {
    const missing = Object.entries({ etcd, group, name, url }).flatMap(([key, value]) =>
      value === undefined ? `--${key}` : [],
    )
    throw badInput(`to join a group, give ${missing.join(', ')}`)
  }
  // With --recursive, a group's name has the escapes of a repository's path.
  if (!isPlainName(name) || !group.split('/').every((part) => isPlainName(part.replace(/%[0-9A-F]{2}/g, 'x'))))
    throw badInput('a name may have letters, digits, ".", "-" and "_", and a group\'s may have "/" too')
  if (url !== undefined) parseMemberUrl(url)
  if (earlier && (earlier.group !== group || earlier.name !== name))
    throw badInput(
      `this repository is ${earlier.name} of the group ${earlier.group}; run "refguard replica leave" first`,
    )
  return { etcd, group, name }
}

/** A member that is reached by its path is wherever it is now. */
function addressOf(member: Member, listedAt: string | undefined): string {
  if (!listedAt) throw badInput(`${member.name} is no longer a member of the group ${member.group.name}; give --url`)
  return parseMemberUrl(listedAt).host || member.hasPathOf(listedAt) ? listedAt : member.repo.repository.commonDir
}

const nameIsTaken = (name: string): RefguardError =>
  badInput(
    `the group already has a member called ${name}; if that one is lost, run "refguard replica leave ${name}" on another member`,
  )

/** A copy must not take the place of a member that is still there. */
async function requireVacant(member: Member, state: GroupState): Promise<void> {
  const { name } = member
  using holder = member.peer(name, state.members[name]!, instanceOf(state, name))
  const answer = await holder.ask('hello', {}).catch(() => undefined)
  if (answer && !answer.isCopy && answer.gitDir !== member.gitDir)
    throw badInput(
      `the member ${name} is still there, at ${state.members[name]}. To put this repository in its place, remove that one first`,
    )
}

function firstState({ repo, log, membership }: Member): GroupState {
  const { refs, damage } = listReplicated(repo.reader)
  if (damage) throw new RefguardError('damagedRefStore', `${damage}; run "refguard repair" first`)
  const position = { generation: 0, checksum: checksumOf(refs) }
  log.setApplied(position)
  return { id: membership.groupId, ...position, members: {}, recent: [], revision: '0' }
}

/** A machine may be unable to reach itself, so only a wrong answer stops the join. */
async function requireOwnUrl(member: Member, url: string): Promise<void> {
  using peer = member.peer(member.name, url)
  const reached = await peer.ask('hello', {}).catch((error: unknown) => {
    if (!parseMemberUrl(url).host || codeOf(error) === 'badState')
      throw badInput(`${url} does not lead to this repository: ${messageOf(error)}`)
    member.repo.warn(
      `${url} cannot be reached from here (${messageOf(error)}). Check with "refguard replica status" that the other members reach it`,
    )
  })
  if (reached && reached.gitDir !== member.gitDir)
    throw badInput(`${url} leads to ${reached.gitDir}, and not to this repository`)
}

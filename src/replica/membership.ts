// Joining and leaving a group.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { badInput, codeOf, messageOf } from '../errors.js'
import type { Repo } from '../repo/repo.js'
import { writeAtomically } from '../system/durable.js'
import { catchUp } from './apply.js'
import { checksumOf, listReplicated } from './checksum.js'
import { Etcd } from './etcd.js'
import { Group, type GroupState, isPlainName } from './group.js'
import { newId, writeStored } from './log.js'
import { Member, type Membership } from './member.js'
import { type Peer, parseMemberUrl } from './peer.js'
import { PEER_SCRIPT } from './protocol.js'
import { takeSnapshot } from './snapshot.js'

const SCRIPT = `#!/bin/sh
# The other members of this replica group run this. "refguard replica join" writes it.
cd "\${0%/*}/../.." && export GIT_DIR=. || exit 2
hook=hooks/reference-transaction
{ read -r _ && read -r stamp; } 2>/dev/null <$hook
case $stamp in '# refguard launcher'*) ;; *) hook=$(git rev-parse --git-path $hook) ;; esac
exec "$hook" peer
`
/** A write holds git's locks for as long as its vote takes, and unrelated writes must wait for that. */
const LOCK_TIMEOUTS = ['core.packedRefsTimeout', 'reftable.lockTimeout']
const LOCK_TIMEOUT = '10000'

export interface JoinRequest extends Omit<Membership, 'groupId'> {
  readonly url: string
}

/** `install` puts the hooks in place, once it is known that the request is sound. Returns whether this founded the group. */
export async function join(
  repo: Repo,
  { url, ...request }: JoinRequest,
  install: () => Promise<void>,
): Promise<{ isFounder: boolean; state: GroupState }> {
  const { repository, config, git } = repo
  const { group: groupName, name } = request
  if (!repository.bare) throw badInput('only a bare repository can be a member')
  if (!isPlainName(name) || !groupName.split('/').every(isPlainName))
    throw badInput('a name may have letters, digits, ".", "-" and "_", and a group\'s may have "/" too')
  parseMemberUrl(url)
  const earlier = Member.of(repo)?.membership
  if (earlier && (earlier.group !== groupName || earlier.name !== name))
    throw badInput(
      `this repository is ${earlier.name} of the group ${earlier.group}; run "refguard replica leave" first`,
    )
  const found = await new Group(new Etcd(request.etcd, config, repository.commonDir), groupName).read()
  const isListed = found !== undefined && Object.hasOwn(found.members, name)
  if (isListed && earlier?.groupId !== found.id)
    throw badInput(
      `the group already has a member called ${name}; if that one is lost, run "refguard replica leave ${name}" on another member`,
    )

  await install()
  const member = new Member(repo, { ...request, groupId: found?.id ?? newId() })
  const isResumed = earlier?.groupId === member.membership.groupId
  if (!isResumed) removeFiles(member)
  // From here on, no write gets past the group.
  writeStored(repo.state.pathOf('member'), member.membership, member.sharing)
  writeAtomically(path.join(repository.commonDir, PEER_SCRIPT), SCRIPT, { mode: 0o755 })
  let isInDoubt = isListed
  try {
    await requireOwnUrl(member, url)
    if (found && !isListed) await takeSnapshot(member, found, { mustMatch: !isResumed })
    for (const key of LOCK_TIMEOUTS) if (!config.get(key)) await git.run(['config', key, LOCK_TIMEOUT])
    for (let state = found ?? firstState(member); ;) {
      if (found) await catchUp(member, state)
      if (state.members[name] === url) return { isFounder: !found, state }
      isInDoubt = true
      const now = await member.group.propose({ ...state, members: { ...state.members, [name]: url } })
      isInDoubt = isListed || (now?.id === state.id && now.members[name] === url)
      if (now?.id !== state.id)
        throw badInput(`another repository has just founded the group ${groupName}; run this again`)
      if (!isListed && Object.hasOwn(now.members, name) && now.members[name] !== url)
        throw badInput(`another repository has just joined as ${name}`)
      state = now
    }
  } catch (error) {
    if (!isInDoubt) removeFiles(member)
    throw error
  }
}

function firstState({ repo, log, membership }: Member): GroupState {
  const position = { generation: 0, checksum: checksumOf(listReplicated(repo.reader)) }
  log.setApplied(position)
  return { id: membership.groupId, ...position, members: {}, recent: [], revision: '0' }
}

/** A machine may be unable to reach itself, so only a wrong answer stops the join. */
async function requireOwnUrl(member: Member, url: string): Promise<void> {
  const { repository, warn } = member.repo
  using peer = member.peer(member.name, url)
  const reached = await peer.ask('hello', {}).catch((error: unknown) => {
    if (!parseMemberUrl(url).host || codeOf(error) === 'badState')
      throw badInput(`${url} does not lead to this repository: ${messageOf(error)}`)
    warn(
      `${url} cannot be reached from here (${messageOf(error)}). Check with "refguard replica status" that the other members reach it`,
    )
  })
  if (reached && reached.gitDir !== `${os.hostname()}:${repository.commonDir}`)
    throw badInput(`${url} leads to ${reached.gitDir}, and not to this repository`)
}

function removeFiles({ folder, repo }: Member): void {
  fs.rmSync(repo.state.pathOf('member'), { force: true })
  fs.rmSync(folder, { recursive: true, force: true })
}

/** Takes out this member, or the one called `name`. The refs stay as they are. */
export async function leave(member: Member, name: string): Promise<void> {
  const isSelf = name === member.name
  for (let state = await member.group.read(), round = 0; ; round++) {
    const isListed = state?.id === member.membership.groupId && Object.hasOwn(state.members, name)
    if (!isListed && !isSelf && !round) throw badInput(`the group ${member.group.name} has no member called ${name}`)
    if (!state || !isListed) break
    const members = Object.fromEntries(Object.entries(member.own(state).members).filter(([other]) => other !== name))
    await requireCurrentCopy(member, state, name)
    state = await member.group.propose({ ...state, members })
  }
  if (isSelf) removeFiles(member)
}

/** Those that stay are brought up to date first, while the one that leaves can still supply them. */
async function requireCurrentCopy(member: Member, state: GroupState, leaving: string): Promise<void> {
  using peers = member.peersIn(state, { withSelf: true })
  const staying = peers.filter(({ name }) => name !== leaving)
  const isCurrent = async (peer: Peer): Promise<boolean> => {
    await peer.ask('apply', { state })
    const { applied, actual, checksum } = await peer.ask('describe', {})
    return applied >= state.generation && actual === checksum
  }
  const answers = await Promise.all(staying.map((peer) => isCurrent(peer).catch(() => false)))
  if (!answers.includes(true))
    throw badInput(
      `${leaving} may have the last current copy: ${staying.length ? 'no other member that can be reached is up to date' : 'it is the only member'}`,
    )
}

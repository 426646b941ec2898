import fs from 'node:fs'
import type { WorkflowEvent } from '../src/audit/event.js'
import { badInput, causeOf } from '../src/errors.js'
import { BRANCHES, TAGS } from '../src/refs/name.js'
import { type RefReader, resolve, resolveOid } from '../src/refs/reader.js'
import { isFullOid } from '../src/refs/ref.js'
import { type RemoteUpdate, UNKNOWN } from '../src/remote/judge.js'

interface Side {
  readonly ref?: string
  readonly sha?: string
  readonly repo?: { readonly full_name?: string } | null
}

interface Payload {
  readonly action?: string
  readonly ref?: string
  readonly ref_type?: string
  readonly before?: string
  readonly after?: string
  readonly forced?: boolean
  readonly schedule?: string
  readonly sender?: { readonly login?: string }
  readonly pull_request?: { readonly head?: Side; readonly base?: Side }
  readonly merge_group?: { readonly head_sha?: string; readonly base_sha?: string; readonly base_ref?: string }
  readonly release?: { readonly tag_name?: string; readonly draft?: boolean }
}

const MERGE_QUEUE = 'github-merge-queue[bot]'

/** These ids go into git's arguments. */
const oidIn = (text: string | undefined): string | undefined =>
  text && isFullOid(text) && !/^0+$/.test(text) ? text : undefined

export function readEvent(env: NodeJS.ProcessEnv): WorkflowEvent {
  const name = env.GITHUB_EVENT_NAME ?? 'unknown'
  const payload = readPayload(env.GITHUB_EVENT_PATH)
  const { pull_request: pull, merge_group: group } = payload
  const [base, head] = [pull?.base?.sha ?? group?.base_sha, pull?.head?.sha ?? group?.head_sha].map(oidIn)
  const tags = [payload.ref, payload.release?.tag_name && TAGS + payload.release.tag_name, env.GITHUB_REF]
  const tag = tags.find((ref) => ref?.startsWith(TAGS))
  return {
    name,
    tag: tag ? { ref: tag, oid: name === 'push' ? oidIn(payload.after) : undefined } : undefined,
    // The queue will make the push, whoever asked it to.
    user: group ? MERGE_QUEUE : (payload.sender?.login ?? env.GITHUB_ACTOR ?? ''),
    ref: name === 'create' || name === 'delete' ? namedRef(payload) : name === 'push' ? payload.ref : undefined,
    isDeletion: name === 'push' && !oidIn(payload.after),
    schedule: name === 'schedule' ? (payload.schedule ?? '') : undefined,
    headSha: head ?? env.GITHUB_SHA,
    proposal: base && head && payload.action !== 'closed' ? { base, head } : undefined,
    // The merge queue's own branches come and go under names that no policy foresees.
    updateIn: (refs) =>
      payload.sender?.login === MERGE_QUEUE && payload.ref?.includes('gh-readonly-queue/')
        ? undefined
        : updateOf(name, payload, env.GITHUB_REPOSITORY, refs),
  }
}

function readPayload(path: string | undefined): Payload {
  try {
    return path ? (JSON.parse(fs.readFileSync(path, 'utf8')) as Payload) : {}
  } catch (cause) {
    throw badInput(`the event file cannot be read: ${causeOf(cause)}`, { path, cause })
  }
}

/** GitHub gives the short name, and refuses one that begins with `refs/`. Gitea gives the full name. */
function namedRef({ ref = '', ref_type }: Payload): string {
  const folder = ref_type === 'tag' ? TAGS : BRANCHES
  return ref.startsWith(folder) ? ref : folder + ref
}

function updateOf(
  name: string,
  payload: Payload,
  repository: string | undefined,
  refs: RefReader,
): RemoteUpdate | undefined {
  const { action, ref, pull_request: pull, merge_group: group, release } = payload
  const [before, after] = [oidIn(payload.before) ?? null, oidIn(payload.after) ?? null]
  const named = namedRef(payload)
  // These payloads carry no object id.
  const appeared = (ref: string, state: RemoteUpdate['state']): RemoteUpdate | undefined => {
    const now = resolveOid(refs, ref)
    // The default branch was not made for a pull request from it.
    if (state === 'standing' && ref === resolve(refs, 'HEAD').name) return undefined
    return now ? { ref, old: null, new: now, state } : undefined
  }

  switch (name) {
    case 'push':
      return ref && before !== after
        ? { ref, old: before, new: after, forced: payload.forced, state: 'done' }
        : undefined
    case 'create':
      return appeared(named, 'done')
    case 'delete':
      return { ref: named, old: UNKNOWN, new: null, state: 'done' }
    case 'pull_request':
    case 'pull_request_target':
      // A fork's branch is no ref of this repository. The merge is judged when it is pushed, since how is not known yet.
      if (pull?.head?.repo?.full_name?.toLowerCase() !== repository?.toLowerCase()) return undefined
      if (action === 'synchronize' && before && after)
        return { ref: BRANCHES + pull?.head?.ref, old: before, new: after, state: 'done' }
      return action === 'opened' || action === 'reopened' ? appeared(BRANCHES + pull?.head?.ref, 'standing') : undefined
    case 'merge_group': {
      const [base, head] = [group?.base_sha, group?.head_sha].map(oidIn)
      return group?.base_ref && base && head
        ? { ref: group.base_ref, old: base, new: head, state: 'proposed' }
        : undefined
    }
    case 'release':
      return release?.draft || ['deleted', 'unpublished'].includes(action ?? '')
        ? undefined
        : appeared(TAGS + release?.tag_name, 'standing')
    default:
      return undefined
  }
}

import { describePolicy } from '../../judge/policy/describe.js'
import { COMMITTED_POLICY } from '../../judge/policy/policy.js'
import { defaultBranchNames } from '../../judge/policy/scope.js'
import { resolve } from '../../refs/reader.js'
import type { Repo } from '../../repo/repo.js'
import { shellCommand } from '../../text/escape.js'
import { describeDuration } from '../../text/time.js'
import type { Guard } from '../status/guard.js'

/** What `install` says that the hooks now do. */
export function describeProtection(
  { repository, settings, reader, warn }: Repo,
  { hooks, mode, policy }: Guard,
): string[] {
  const local = hooks.includes('reference-transaction')
  const kept = settings.retention()
  const lines: string[] = []
  if (hooks.includes('pre-push'))
    lines.push(
      `Pushes from here are checked against the remote's refs and the ${COMMITTED_POLICY} on its default branch${mode === 'warn' ? ', in warn-only mode' : ''}.`,
    )
  if (hooks.every((hook) => hook === 'pre-push')) return lines
  if (local || hooks.includes('pre-receive')) {
    lines.push(
      '',
      mode === 'warn'
        ? 'Warn-only mode: these rules are reported, not enforced. "refguard install --enforce" turns them on.'
        : `These rules are enforced for ${local ? 'pushes and local commands' : 'pushes'}:`,
      '  every new name',
      '    must not clash with another name, differ from one only by case, be ambiguous, or break on Windows or macOS',
      ...(policy ? describePolicy(policy, repository.bare, defaultBranchNames(reader, '').at(-1)) : []),
    )
  }
  if (local || hooks.includes('post-receive')) {
    lines.push(
      '',
      `${local ? 'Changes' : 'Pushes'} are journalled, and deleted or rewound tips are kept ${kept === Infinity ? 'for ever' : `for ${describeDuration(kept)}`}.`,
    )
  }
  if (!local)
    lines.push('Fetches and other commands that are run here are not journalled, and what they drop is not kept.')
  else if (repository.refStorage === 'files')
    lines.push(
      '',
      'Before git 2.51, git starts the reference-transaction hook for each ref of a push that is not --atomic, which takes',
      'about 8 s for 1,000 refs. With "--hooks pre-receive,post-receive" it costs nothing, but only pushes are guarded.',
    )

  const head = resolve(reader, 'HEAD')
  if (repository.bare && (head.state !== 'found' || head.name === 'HEAD')) {
    const state = head.name === 'HEAD' ? 'HEAD names no branch' : `HEAD names ${head.name}, which does not exist`
    warn(
      `${state}, so main and master are protected as the default branch. If yours is another, run: ${shellCommand('git', `--git-dir=${repository.commonDir}`)} symbolic-ref HEAD refs/heads/<name>`,
    )
  }
  return lines
}

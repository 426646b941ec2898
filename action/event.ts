import fs from 'node:fs'

interface Payload {
  readonly pull_request?: { readonly head?: { readonly sha?: string } }
  readonly merge_group?: { readonly head_sha?: string }
}

/** The commit that a check run belongs on. For a pull request `GITHUB_SHA` is a merge that nobody looks at. */
export function headSha(env: NodeJS.ProcessEnv): string | undefined {
  const payload = env.GITHUB_EVENT_PATH ? (JSON.parse(fs.readFileSync(env.GITHUB_EVENT_PATH, 'utf8')) as Payload) : {}
  return payload.pull_request?.head?.sha ?? payload.merge_group?.head_sha ?? env.GITHUB_SHA
}

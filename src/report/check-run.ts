import type { Octokit } from '@octokit/rest'
import { cut, toAnnotation } from './annotation.js'
import { type Summary, renderMarkdown } from './markdown.js'
import { summarize } from './text.js'

export interface CheckRunTarget {
  readonly owner: string
  readonly repo: string
  readonly name: string
  readonly headSha: string
  /** Annotations' paths are relative to this. */
  readonly root: string
}

export interface CheckRun {
  readonly url: string | undefined
  /** How many of the findings, from the first, became annotations. */
  readonly annotated: number
  /** Why the next request failed, if one did. */
  readonly error?: unknown
}

const PER_REQUEST = 50
const ANNOTATION_LIMIT = 1000
const LEVELS = { error: 'failure', warning: 'warning', notice: 'notice' } as const

/** The run is created complete and further annotations are appended, so a failure never leaves it in progress. */
export async function publishCheckRun(octokit: Octokit, target: CheckRunTarget, summary: Summary): Promise<CheckRun> {
  const { owner, repo, name, headSha, root } = target
  const annotations = summary.findings.slice(0, ANNOTATION_LIMIT).map((finding) => {
    const { path, line, title, text } = toAnnotation(finding, root)
    const annotation_level = LEVELS[finding.severity]
    return {
      path,
      start_line: line,
      end_line: line,
      annotation_level,
      title: cut(title, 255),
      message: cut(text, 64_000),
    }
  })
  const output = { title: summarize(summary.findings), summary: renderMarkdown(summary, 65_535) }
  const outputFrom = (start: number) => ({ ...output, annotations: annotations.slice(start, start + PER_REQUEST) })

  let url: string | undefined
  let annotated = 0
  try {
    const conclusion = summary.ok ? 'success' : 'failure'
    const { data } = await octokit.checks.create({
      owner,
      repo,
      name,
      head_sha: headSha,
      status: 'completed',
      conclusion,
      output: outputFrom(0),
    })
    url = data.html_url ?? undefined
    for (annotated = PER_REQUEST; annotated < annotations.length; annotated += PER_REQUEST) {
      await octokit.checks.update({ owner, repo, check_run_id: data.id, output: outputFrom(annotated) })
    }
    return { url, annotated: annotations.length }
  } catch (error) {
    return { url, annotated, error }
  }
}

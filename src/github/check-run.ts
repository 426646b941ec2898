import type { Octokit } from '@octokit/rest'
import { cut, headline, toAnnotation } from '../report/annotation.js'
import { type Summary, renderMarkdown } from '../report/markdown.js'
import { count } from '../text/quantities.js'
import { type RetryBudget, mayHaveTakenEffect } from './retry.js'

export interface CheckRunTarget {
  /** `owner/name` */
  readonly repository: string
  readonly name: string
  readonly headSha: string
  /** Annotations' paths are relative to this. */
  readonly root: string
  /** Unique to this report. By it, a run is found again whose creation seemed to fail. */
  readonly externalId: string
  /** The page of the workflow run that made it. */
  readonly runUrl?: string | undefined
  /** An earlier process may have sent some of it. */
  readonly resume?: boolean
}

export interface CheckRun {
  readonly url: string | undefined
  /** How many of the findings, from the first, became annotations. */
  readonly annotated: number
  /** Why the rest did not, unless they were over the cap. */
  readonly error?: unknown
}

const PER_REQUEST = 50
export const ANNOTATION_CAP = 1000
const LEVELS = { error: 'failure', warning: 'warning', notice: 'notice' } as const

/**
 * The run is created complete, so no failure leaves it in progress. Updates append their annotations, so after a
 * request that may or may not have landed, GitHub is asked how far it got before anything is sent again.
 */
export async function publishCheckRun(
  octokit: Octokit,
  target: CheckRunTarget,
  summary: Summary,
  retries: RetryBudget,
): Promise<CheckRun> {
  const { name, headSha, externalId } = target
  const [owner = '', repo = ''] = target.repository.split('/')
  const { annotations, output } = contentOf(summary, target)
  let run: { id: number; url: string | undefined } | undefined
  let annotated = 0
  let unsure = target.resume ?? false

  const catchUp = async (): Promise<void> => {
    const data = run
      ? (await octokit.checks.get({ owner, repo, check_run_id: run.id })).data
      : (
          await octokit.paginate(octokit.checks.listForRef, {
            owner,
            repo,
            ref: headSha,
            check_name: name,
            filter: 'all',
            per_page: 100,
          })
        ).find((other) => other.external_id === externalId)
    run = data && { id: data.id, url: data.html_url ?? undefined }
    annotated = data?.output.annotations_count ?? 0
    unsure = false
  }
  const sendBatch = async (): Promise<void> => {
    const batch = annotations.slice(annotated, annotated + PER_REQUEST)
    const common = { owner, repo, output: { ...output, annotations: batch } }
    const conclusion = summary.ok ? 'success' : 'failure'
    const { data } = run
      ? await octokit.checks.update({ ...common, check_run_id: run.id })
      : await octokit.checks.create({
          ...common,
          name,
          head_sha: headSha,
          external_id: externalId,
          details_url: target.runUrl,
          status: 'completed',
          conclusion,
        })
    // As when a gateway answers with its sign-in page.
    if (typeof data.id !== 'number') throw new Error("the response does not look like one from GitHub's API")
    run = { id: data.id, url: data.html_url ?? undefined }
    annotated += batch.length
  }

  try {
    while (!run || annotated < annotations.length) {
      await (unsure ? catchUp() : sendBatch()).catch((error: unknown) => {
        unsure ||= mayHaveTakenEffect(error)
        return retries.waitBeforeRetry(error)
      })
    }
    return { url: run.url, annotated }
  } catch (error) {
    return { url: run?.url, annotated, error }
  }
}

function contentOf(summary: Summary, { root, runUrl }: CheckRunTarget) {
  const { findings, checked } = summary
  const annotations = findings.slice(0, ANNOTATION_CAP).map((finding) => {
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
  const capped =
    findings.length > ANNOTATION_CAP ? [`Only the first ${count(ANNOTATION_CAP, 'finding')} are annotated.`] : []
  // GitHub does not show `details_url` for a check run that a workflow's own token has made.
  const link = runUrl ? `[The workflow run](<${encodeURI(runUrl)}>) has the log.\n\n` : ''
  const output = {
    title: cut(headline(findings), 255),
    summary: link + renderMarkdown({ ...summary, checked: [...checked, ...capped] }, 65_535 - link.length),
  }
  return { annotations, output }
}

import type { Finding } from '../findings/finding.js'

/** The runner of a workflow obeys `##[` anywhere in a log. In JSON that can only be inside a string. */
export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replaceAll('##[', '##\\u005b')
}

export function renderJson(findings: readonly Finding[], ok: boolean, more?: object): string {
  return `${toJson({ version: 1, ok, findings, ...more }, 2)}\n`
}

// The version that a package's own manifest states, at the top of the repository.
import { codeOf } from '../errors.js'
import type { Report } from '../findings/finding.js'
import type { TaggedVersion } from '../judge/policy/floating.js'
import type { Version } from '../judge/policy/version.js'
import { TAGS } from '../refs/name.js'
import type { Remote } from '../remote/remote.js'
import { decodeText } from '../text/bytes.js'

interface Stated {
  readonly file: string
  readonly name: string | undefined
  readonly version: string
}

/** These leave the version to a release tool. */
const PLACEHOLDER =
  /^(?:0(?:\.0)*(?![.\d]*[1-9])|9{2,}\.)|development|placeholder|semantic|managed|replace|[$%{@<]|^\D/i

function inPackageJson(text: string): Partial<Stated> | undefined {
  try {
    const { name, version, workspaces, private: isPrivate } = JSON.parse(text) as Record<string, unknown>
    // The top of a monorepo, and a project that only keeps its tools there, are not what is released.
    return workspaces || isPrivate || typeof version !== 'string' ? undefined : { name: String(name), version }
  } catch {
    return undefined
  }
}

/** Only the plain form `version = "1.2.3"` under one of `tables` counts. Any other takes its version from elsewhere. */
const inToml =
  (...tables: string[]) =>
  (text: string): Partial<Stated> | undefined => {
    const sections = text.split(/^[ \t]*(?=\[+[\w.'" -]+\]+[ \t]*(?:#.*)?\r?$)/m)
    const section = tables.map((table) => sections.find((one) => one.startsWith(`[${table}]`))).find(Boolean) ?? ''
    const valueOf = (key: string): string | undefined =>
      new RegExp(`^[ \\t]*${key}[ \\t]*=[ \\t]*["']([^"'\\n]*)["']`, 'm').exec(section)?.[1]
    return { name: valueOf('name'), version: valueOf('version') }
  }

const MANIFESTS = {
  'package.json': inPackageJson,
  'Cargo.toml': inToml('package'),
  'pyproject.toml': inToml('project', 'tool.poetry'),
}

async function statedVersions({ product, commit }: TaggedVersion, remote: Remote): Promise<Stated[]> {
  const reading = Object.entries(MANIFESTS).map(async ([file, parse]): Promise<Stated[]> => {
    const content = await remote.readFile(commit, file).catch((error: unknown) => {
      if (codeOf(error) !== 'badInput') throw error
    })
    const { name, version } = (Buffer.isBuffer(content) && parse(decodeText(content))) || {}
    // In a monorepo, a tag such as "cli@1.2.3" is about another package than the one at the top.
    const isMeant = !product || product.slice(0, -1) === name
    return version && isMeant && !PLACEHOLDER.test(version) ? [{ file, name, version }] : []
  })
  return (await Promise.all(reading)).flat()
}

/** By the numbers alone, since each ecosystem spells a pre-release in its own way. */
function agrees({ numbers }: Version, { version }: Stated): boolean {
  const plain = (parts: readonly string[]): string =>
    parts
      .map((part) => BigInt(part))
      .join('.')
      .replace(/(?:\.0)+$/, '')
  return plain(numbers) === plain(/^\d+(?:\.\d+)*/.exec(version)![0].split('.'))
}

/** `before` is the release before it. If that disagreed too, the project does not keep its version there. */
export async function checkManifests(
  release: TaggedVersion,
  before: TaggedVersion | undefined,
  remote: Remote,
  report: Report,
): Promise<void> {
  const stated = await statedVersions(release, remote)
  if (!stated.length || stated.some((one) => agrees(release, one))) return
  const earlier = before ? await statedVersions(before, remote) : []
  for (const { file, version } of stated) {
    if (earlier.some((one) => one.file === file && one.version === version && !agrees(before!, one))) continue
    report('releaseVersionMismatch', {
      ref: TAGS + release.name,
      path: file,
      message: `At this tag, ${file} has the version ${version.slice(0, 100)}, so the package would be published as that.`,
      hint: 'Raise the version there first. If the tag has been pushed, release the next version: a release must not move.',
    })
  }
}

// The files under objects/ that only make git faster. Git does not check them when it reads them, so a damaged one makes
// sound objects look missing. Their formats are in gitformat-commit-graph(5) and gitformat-pack(5).
import path from 'node:path'
import { codeOf, messageOf } from '../errors.js'
import type { Details, Report } from '../findings/finding.js'
import { matchesChecksum } from '../git/checksum.js'
import type { Git } from '../git/git.js'
import { type Hash, type Repository, alternatesOf, pathFromGitDir } from '../gitdir/repository.js'
import { RegularFile, linkTarget, lstat, namesIn, readText, stat, typeOf, versionOf } from '../system/files.js'
import type { WorktreeContext } from './context.js'

const GRAPH = 'info/commit-graph'
const MIDX = 'pack/multi-pack-index'
/** Either may be split into layers, which a chain file lists by their checksums. */
const CHAINS = [
  { chain: 'info/commit-graphs/commit-graph-chain', layer: (sum: string) => `graph-${sum}.graph` },
  { chain: 'pack/multi-pack-index.d/multi-pack-index-chain', layer: (sum: string) => `multi-pack-index-${sum}.midx` },
] as const

/** The caches of the repository and of those that it borrows objects from. */
export function checkCaches({ repository, rechecker }: WorktreeContext): void {
  const { objectDir, hash } = repository
  for (const folder of [objectDir, ...alternatesOf(objectDir)]) {
    const ofPacks = namesIn(`${folder}/pack`).filter((name) =>
      /^(?:pack|multi-pack-index)-.*\.(?:bitmap|rev)$/.test(name),
    )
    const caches = [
      ...[GRAPH, MIDX, ...ofPacks.map((name) => `pack/${name}`)].map((name) => ({ name, layer: undefined })),
      ...CHAINS.map(({ chain, layer }) => ({ name: chain, layer })),
    ]
    for (const { name, layer } of caches) {
      const file = `${folder}/${name}`
      let problem: string | undefined
      rechecker.reportIfStable(
        'corruptCache',
        () =>
          (problem = unlessClosed(() => (layer ? chainProblem(file, layer, hash) : fileProblem(file, folder, hash)))),
        () => aboutCache(file, problem!, repository),
      )
    }
  }
}

/** Slow: git compares every entry with the objects. A cache that was written from a damaged one has a right checksum. */
export async function haveGitCheckCaches(repository: Repository, git: Git, report: Report): Promise<void> {
  const { objectDir, hash } = repository
  const kinds = [
    { command: 'commit-graph', whole: GRAPH, ...CHAINS[0] },
    { command: 'multi-pack-index', whole: MIDX, ...CHAINS[1] },
  ]
  for (const { command, whole, chain, layer } of kinds) {
    const [file, chainFile] = [`${objectDir}/${whole}`, `${objectDir}/${chain}`]
    const used = [file, chainFile].find((one) => linkTarget(one))
    const isReported = () => fileProblem(file, objectDir, hash) ?? chainProblem(chainFile, layer, hash)
    if (!used || unlessClosed(() => !isReported()) !== true) continue
    const before = versionOf(lstat(used))
    await git.run([command, 'verify']).catch((error: unknown) => {
      if (codeOf(error) !== 'gitFailed') throw error
      if (versionOf(lstat(used)) === before && !messageOf(error).includes('Permission denied'))
        report('corruptCache', aboutCache(used, `fails "git ${command} verify"`, repository))
    })
  }
}

const aboutCache = (file: string, problem: string, repository: Repository): Details => ({
  path: pathFromGitDir(repository, file),
  message: `This cache ${problem}. Git can take sound commits and files for missing while it is there.`,
})

/** Git does without a cache that it may not read. */
function unlessClosed<T>(check: () => T): T | undefined {
  try {
    return check()
  } catch (error) {
    if (codeOf(error) === 'EACCES') return undefined
    throw error
  }
}

/** A phrase that follows "it". */
function fileProblem(name: string, objectDir: string, hash: Hash): string | undefined {
  using file = RegularFile.open(name)
  if (!file) {
    const found = stat(name)
    return found && `is a ${typeOf(found)}, not a file`
  }
  if (!matchesChecksum(file, hash)) return file.size ? 'does not match its checksum' : 'is empty'
  const gone = packsIn(file).find((pack) => !lstat(`${objectDir}/pack/${pack}`))
  return gone && `lists ${gone}, which is not there`
}

function chainProblem(chain: string, layer: (sum: string) => string, hash: Hash): string | undefined {
  const text = readText(chain)
  if (text === undefined) return undefined
  if (!new RegExp(`^(?:[0-9a-f]{${hash.hexLength}}\n)+$`).test(text)) return 'is not a list of checksums'
  for (const name of text.trim().split('\n').map(layer)) {
    const file = path.join(path.dirname(chain), name)
    const problem = stat(file) ? fileProblem(file, path.join(chain, '../../..'), hash) : 'is not there'
    if (problem) return `has the part ${name}, which ${problem}`
  }
  return undefined
}

const HEADER_LENGTH = 12
const ROW_LENGTH = 12

/** The packs that a multi-pack-index covers. After its header, each row has a chunk's name and offset. */
function packsIn(file: RegularFile): string[] {
  const table = Buffer.alloc(HEADER_LENGTH + 256 * ROW_LENGTH)
  file.read(table, table.length, 0)
  if (table.toString('latin1', 0, 4) !== 'MIDX') return []
  const rows = Array.from({ length: table[6]! }, (_, i) => HEADER_LENGTH + i * ROW_LENGTH)
  const row = rows.find((at) => table.toString('latin1', at, at + 4) === 'PNAM')
  if (row === undefined) return []
  const [start = 0, end = 0] = [row, row + ROW_LENGTH].map((at) =>
    Math.min(file.size, Number(table.readBigUInt64BE(at + 4))),
  )
  const names = Buffer.alloc(Math.max(0, end - start))
  file.read(names, names.length, start)
  return Array.from(names.toString('latin1').matchAll(/([^\0]+)\.idx\0/g), ([, stem]) => `${stem}.pack`)
}

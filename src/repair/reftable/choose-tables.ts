// Which tables make up a stack, by their update indexes. Pure.

export interface TableFile {
  readonly name: string
  readonly least: number
  readonly greatest: number
  readonly isSound: boolean
  readonly isListed: boolean
  readonly mtime: number
}

const overlap = (a: TableFile, b: TableFile): boolean => a.least <= b.greatest && b.least <= a.greatest
const contains = (outer: TableFile, inner: TableFile): boolean =>
  outer.least <= inner.least && inner.greatest <= outer.greatest
const width = ({ least, greatest }: TableFile): number => greatest - least + 1

/**
 * Oldest first, and without overlap. A table that was compacted into another is left out: the other has dropped the
 * deletions, so beneath it the old table would bring deleted refs back.
 */
export function chooseTables(files: readonly TableFile[]): TableFile[] {
  const trusted = files.filter(({ isListed, isSound }) => isListed && isSound)
  const damaged = files.filter(({ isListed, isSound }) => isListed && !isSound)
  // A write that git did not finish has left a table with the indexes of a later one.
  const isCandidate = (file: TableFile): boolean =>
    file.isListed ||
    !trusted.some((other) => overlap(file, other)) ||
    (file.isSound && damaged.some((other) => contains(file, other)))
  return newestFirst(files.filter(isCandidate))
    .flatMap((file) => (file.isSound ? file : (partsOf(file, files) ?? file)))
    .reverse()
}

function newestFirst(files: readonly TableFile[]): TableFile[] {
  const sorted = files.toSorted(
    (a, b) =>
      b.greatest - a.greatest ||
      a.least - b.least ||
      Number(b.isSound) - Number(a.isSound) ||
      Number(b.isListed) - Number(a.isListed) ||
      b.mtime - a.mtime,
  )
  const chosen: TableFile[] = []
  for (const file of sorted) if (file.greatest < (chosen.at(-1)?.least ?? Infinity)) chosen.push(file)
  return chosen
}

/** The tables that a damaged one was compacted from, if they are all still there. */
function partsOf(whole: TableFile, files: readonly TableFile[]): TableFile[] | undefined {
  const parts = newestFirst(files.filter((file) => file.isSound && contains(whole, file)))
  return parts.reduce((sum, part) => sum + width(part), 0) === width(whole) ? parts : undefined
}

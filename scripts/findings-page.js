import { importSource } from './import-source.js'

/** docs/findings.md, from the catalogue. */
export async function findingsPage() {
  const { CATALOGUE, NAME_HAZARDS } = await importSource('src/findings/catalogue.ts')
  const sections = Object.entries(CATALOGUE).map(([id, { severity, fromGit, title, explanation, remedy }]) => {
    const grade = [
      `**${severity}**`,
      ...(NAME_HAZARDS.includes(id) ? ['an error for the update that would create it'] : []),
      ...(fromGit ? [`git's own id, so \`fsck.${id}\` applies`] : []),
    ]
    return `## ${id}\n\n${grade.join('; ')}. ${title}.\n\n${explanation}\n\n${remedy}\n`
  })
  const head =
    '# Findings\n\n<!-- Made from src/findings/catalogue.ts by "npm run bundle". -->\n\n`refguard explain ID` prints the same text.\n'
  return [head, ...sections].join('\n')
}

import { importSource } from './import-source.js'

/** docs/findings.md, from the catalogue. */
export async function findingsPage() {
  const { CATALOGUE, NAME_HAZARDS } = await importSource('src/findings/catalogue.ts')
  const sections = Object.entries(CATALOGUE).map(([id, { severity, fromGit, title, remedy }]) => {
    const grade = [severity, ...(NAME_HAZARDS.includes(id) ? ['name'] : []), ...(fromGit ? ['fsck'] : [])]
    return `## ${id}\n\n**${grade.join(', ')}.** ${title}. ${remedy}\n`
  })
  const head = `# Findings

<!-- Made from src/findings/catalogue.ts by "npm run bundle". -->

Each entry has the finding's severity, what it means and what to do. \`refguard explain ID\` adds its usual causes and what it breaks.
A finding marked **name** is an error for the update that would create that name. One marked **fsck** is git's own id, so
\`fsck.<id>\` in git config applies.
`
  return [head, ...sections].join('\n')
}

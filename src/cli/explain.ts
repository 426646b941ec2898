import type { Command } from 'commander'
import { badInput } from '../errors.js'
import { CATALOGUE, FINDING_IDS, type FindingId, NAME_HAZARDS, findId } from '../findings/catalogue.js'
import { closest } from '../text/closest.js'
import { type Session, example } from './session.js'

export function addExplain(program: Command, session: Session): void {
  program
    .command('explain')
    .description('say what a finding means and what to do')
    .argument('[id]', "a finding's id (default: list them all)")
    .addHelpText('after', example('refguard explain refCaseCollision'))
    .action((id: string | undefined) => session.print(id === undefined ? overview() : explain(lookUp(id))))
}

function lookUp(typed: string): FindingId {
  const id = findId(typed)
  if (id) return id
  const near = closest(typed, FINDING_IDS)
  const help = near ? `did you mean ${near}?` : '"refguard explain" lists them all'
  throw badInput(`there is no finding called "${typed}"; ${help}`)
}

function overview(): string {
  return FINDING_IDS.map((id) => `${id.padEnd(28)} ${CATALOGUE[id].severity.padEnd(8)} ${CATALOGUE[id].title}\n`).join(
    '',
  )
}

function explain(id: FindingId): string {
  const { severity, title, explanation, remedy, fromGit } = CATALOGUE[id]
  const grade = NAME_HAZARDS.includes(id) ? `${severity}; an error for the update that would create it` : severity
  const setting = fromGit ? `\nGit has this id too: fsck.${id} in git config changes its severity.\n` : ''
  return `${id} (${grade})\n\n${title}.\n\n${explanation}\n\nWhat to do: ${remedy}\n${setting}`
}

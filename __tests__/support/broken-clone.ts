// Clones that break, judged as their user would judge them: by whether the command that failed works again.
import fs from 'node:fs'
import path from 'node:path'
import { expect } from '@jest/globals'
import { findingsOf, repairOf, undoOf } from './in-process.js'
import { Repo, builtOnce, commandIn, ids, scratch } from './repo.js'

/** For scripts: `ci NAME` commits a file, `obj REV` names an object's file, and `empty`, `nul` and `cut` spoil files. */
export const TOOLS = `
  ci() { mkdir -p dir; echo "$1" >"dir/$1"; git add dir; git commit -qm "$1"; }
  obj() { git rev-parse "$1" | sed 's|^..|.git/objects/&/|'; }
  empty() { for f; do rm -f "$f"; : >"$f"; done; }
  nul() { for f; do n=$(wc -c <"$f"); rm -f "$f"; head -c $((n)) /dev/zero >"$f"; done; }
  cut() { head -c $(($(wc -c <"$2") - $1)) "$2" >"$2.cut"; mv -f "$2.cut" "$2"; }
`

/** A clone of `../up`, which has the commits "one" and "two". */
export function clone(flags = '') {
  const built = builtOnce(`clone ${flags}`, (draft) =>
    Repo.init(path.join(draft, 'up'), '--template=').sh(`${TOOLS}
      ci one; ci two; git config receive.denyCurrentBranch updateInstead
      git clone -q --template= --no-local ${flags} . ../work; git -C ../work remote set-url origin ../up
      git -C ../work config maintenance.auto false`),
  )
  const dir = scratch()
  fs.cpSync(built, dir, { recursive: true })
  return new Repo(path.join(dir, 'work'))
}

export const sh = (repo, script) => repo.sh(TOOLS + script)

/** Objects too. */
export function filesOf(repo) {
  const names = fs.readdirSync(repo.gitDir, { recursive: true, encoding: 'utf8' })
  const files = names.filter((name) => !name.startsWith('refguard') && fs.statSync(repo.path(name)).isFile())
  return Object.fromEntries(files.map((name) => [name, repo.read(name)]))
}

/** Breaks the clone; checks that `command` fails and why; repairs, undoes and repairs again; and runs `command`. */
export async function expectMended(repo, { damage, command, finds, says = /./, then = ':', failsInCopy = false }) {
  sh(repo, damage)
  // A command that fails halfway would change what is to be repaired.
  expect(() => sh(failsInCopy ? repo.copy() : repo, command)).toThrow()
  const damaged = filesOf(repo)
  const findings = await findingsOf(repo)
  expect(ids(findings)).toContain(finds)
  expect(commandIn(findings.find(({ id }) => id === finds).hint)).toMatch(/^refguard .*repair --apply$/)
  expect(filesOf(repo)).toEqual(damaged)

  const { steps, findings: left } = await repairOf(repo)
  expect([steps.filter(({ state }) => state !== 'done'), left]).toEqual([[], []])
  expect(JSON.stringify(steps)).toMatch(says)
  await undoOf(repo)
  expect(filesOf(repo)).toEqual(damaged)
  await repairOf(repo)
  sh(repo, `${command}\n${then}\ngit fsck --no-dangling`)
}

/** Pastes the first command of each report, as a person would, until there is none. */
export async function pasteRemedies(repo) {
  for (let round = 0; round < 4; round++) {
    const command = (await findingsOf(repo)).map(({ hint }) => commandIn(hint)).find(Boolean)
    if (!command) return
    // A repair exits 1 while an error is left, which the next command is for.
    repo.sh(command.endsWith('repair --apply') ? `${command} || [ $? = 1 ]` : command)
  }
  throw new Error('the remedies do not end')
}

/** A shell condition: `script` prints `value`. */
export const is = (script, value) => `[ "$(${script})" = "${value}" ]`

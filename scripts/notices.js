import fs from 'node:fs'
import path from 'node:path'

/** The licence of every package that one of the bundled `inputs` comes from. */
export function notices(inputs) {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []))
  const sections = [...folders].map((folder) => {
    const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'))
    const file = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
    if (!file) throw new Error(`${name} has no licence file to ship`)
    const text = fs.readFileSync(path.join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim()
    return `${name} ${version} (${license})\n\n${text}\n`
  })
  return ["refguard's bundles contain these packages.\n", ...[...new Set(sections)].sort()].join(
    `\n${'-'.repeat(79)}\n\n`,
  )
}

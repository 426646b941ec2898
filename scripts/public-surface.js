// Lists what programs may rely on, a line each. For a release: node scripts/public-surface.js >__tests__/fixtures/surface/VERSION.txt
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import ts from 'typescript'
import YAML from 'yaml'

const root = path.resolve(process.argv[2] ?? path.join(import.meta.dirname, '..'))
const lines = new Set()
const work = fs.mkdtempSync(path.join(os.tmpdir(), 'refguard-surface-'))
const env = {
  PATH: process.env.PATH,
  HOME: work,
  GIT_CONFIG_NOSYSTEM: '1',
  NODE: process.execPath,
  CLI: path.join(root, 'dist/cli.js'),
}
const sh = (script) =>
  spawnSync('sh', ['-c', `refguard() { "$NODE" "$CLI" "$@"; }; ${script}`], { cwd: work, env, encoding: 'utf8' }).stdout

/** Every property, parameter and member of a union, by the path that leads to it. */
function listTypes() {
  const file = path.join(root, 'dist/index.d.ts')
  const program = ts.createProgram([file], { strict: true, lib: ['lib.es2022.d.ts'], types: [] })
  const checker = program.getTypeChecker()
  const isOwn = (symbol) => symbol?.declarations?.some((node) => node.getSourceFile() === program.getSourceFile(file))
  const isPrivate = (symbol) =>
    symbol.declarations?.some((node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private)
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
  const names = new Map(
    exported
      .filter(({ flags }) => flags & ts.SymbolFlags.Type)
      .map((one) => [checker.getDeclaredTypeOfSymbol(one), one.name]),
  )
  const idType = [...names].find(([, name]) => name === 'FindingId')[0]

  const visit = (at, type, isTop = false) => {
    if (!isTop && names.has(type)) return void lines.add(`type ${at}: ${names.get(type)}`)
    if (!isTop && type.isUnion() && idType.types.every((id) => type.types.includes(id)))
      return void lines.add(`type ${at}: FindingId`)
    if (type.isUnion()) return type.types.forEach((member) => visit(at, member))
    if (!type.isIntersection() && !isOwn(type.symbol)) {
      const inner = type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type).slice(0, 1) : []
      lines.add(`type ${at}: ${inner.length ? type.symbol.name : checker.typeToString(type)}`)
      return inner.forEach((argument) => visit(`${at}<>`, argument))
    }
    lines.add(`type ${at}: object`)
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      if (signature.declaration && ts.getCombinedModifierFlags(signature.declaration) & ts.ModifierFlags.Private)
        continue
      for (const [i, parameter] of signature.parameters.entries()) {
        if (!checker.isOptionalParameter(parameter.valueDeclaration)) lines.add(`required ${at} (${i})`)
        visit(`${at}(${i})`, checker.getTypeOfSymbol(parameter))
      }
      visit(`${at}()`, signature.getReturnType())
    }
    for (const property of type.getProperties().filter((one) => isOwn(one) && !isPrivate(one))) {
      const name = property.name.replace(/^__@(\w+)@\d+$/, '[$1]')
      // A program may implement an interface, as in a test double, but it only uses a class.
      if (!(property.flags & ts.SymbolFlags.Optional) && !(type.symbol?.flags & ts.SymbolFlags.Class))
        lines.add(`required ${at} .${name}`)
      visit(`${at}.${name}`, checker.getTypeOfSymbol(property))
    }
  }
  for (const symbol of exported) {
    if (symbol.flags & ts.SymbolFlags.Type) visit(symbol.name, checker.getDeclaredTypeOfSymbol(symbol), true)
    if (symbol.flags & ts.SymbolFlags.Value) visit(`value:${symbol.name}`, checker.getTypeOfSymbol(symbol), true)
  }
}

function listCommands(command = '') {
  const help = sh(`refguard ${command} --help`)
  const section = (title) =>
    new RegExp(`^${title}:\\n((?: .*\\n)*)`, 'm')
      .exec(help)?.[1]
      .split(/^ {2}(?=\S)/m)
      .slice(1) ?? []
  const name = `refguard ${command}`.trim()
  lines.add(`type ${name.replaceAll(' ', '_')}: object`)
  for (const [i, argument] of (/^Usage:.*/.exec(help)[0].match(/[<[](?!options|command)[^>\]]+./g) ?? []).entries()) {
    lines.add(`command ${name} argument ${i}`)
    if (argument.includes('...')) lines.add(`command ${name} argument ${i}...`)
    if (argument.startsWith('<')) lines.add(`required ${name.replaceAll(' ', '_')} (${i})`)
  }
  for (const entry of [...section('Options'), ...section('Arguments')]) {
    const [term] = entry.split('  ')
    const choices = /choices: ([^)]*?)(?:, default|\))/.exec(entry.replace(/\s+/g, ' '))?.[1].split(', ') ?? []
    for (const flag of term.match(/(?<![\w-])--?[\w-]+/g) ?? []) {
      if (!term.includes('<')) lines.add(`command ${name} ${flag}`)
      if (/[<[]/.test(term)) lines.add(`command ${name} ${flag} VALUE`)
    }
    for (const choice of choices) lines.add(`command ${name} ${/--[\w-]+/.exec(term)?.[0] ?? 'argument'} ${choice}`)
  }
  const titles = help.match(/^[A-Z][a-z ]+(?=:\n)/gm).filter((title) => !/^(?:Options|Arguments|Example)/.test(title))
  for (const [word] of titles.flatMap(section).map((entry) => entry.split(' ')))
    if (word !== 'help') listCommands(`${command} ${word}`.trim())
}

function listJson() {
  sh(`git config --global user.name A; git config --global user.email a@example.com; git config --global init.defaultBranch main
    git init -q --bare s.git; git clone -q s.git c; cd c; git checkout -qb main
    git commit -q --allow-empty -m one; git tag -am first v1.0.0; git branch topic; git commit -q --allow-empty -m two
    echo 'rules: { refs: refs/heads/topic, deny: delete, bypass: ada, message: No. }' >../s.git/refguard.yml
    refguard -C ../s.git install; git push origin main topic v1.0.0; git push origin :topic; REMOTE_USER=ada git push origin :topic
    git symbolic-ref refs/heads/alias refs/heads/main; git tag v1.1.0; echo 'rules: { refs: ~ALL, deny: create }' >../draft.yml`)
  const reports = {
    'refs list': '-C c refs list --peel',
    'reflog list': '-C c reflog list',
    'reflog show': '-C c reflog show main',
    'reflog expire': '-C c reflog expire main --expire now --dry-run',
    status: '-C s.git status',
    'journal show': '-C s.git journal show',
    'policy show': '-C s.git policy show',
    'policy test': '-C s.git policy test ../draft.yml',
    audit: '-C c audit',
    'release check': '-C c release check v9.9.9',
    'release publish': '-C c release publish v1.1.0 --alias auto',
    'release pin': '-C c release pin',
    verify: '-C c verify $(: >c/.git/refs/heads/topic)',
    repair: '-C c repair --apply',
    'repair --undo': '-C c repair --undo',
  }
  const visit = (at, value) => {
    lines.add(`json ${at}: ${value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value}`)
    if (typeof value === 'object')
      for (const [key, inner] of Object.entries(value ?? {}))
        visit(Array.isArray(value) ? `${at}[]` : `${at}.${key}`, inner)
  }
  for (const [name, args] of Object.entries(reports))
    visit(`${name} `, JSON.parse(sh(`refguard ${args} --format json`)))
}

function listFiles() {
  const { inputs, outputs } = YAML.parse(fs.readFileSync(path.join(root, 'action.yml'), 'utf8'))
  lines.add('type action: object')
  for (const [name, input] of Object.entries(inputs)) {
    lines.add(`action input ${name}: ${input.default ?? ''}`.trim())
    if (input.required) lines.add(`required action .${name}`)
  }
  for (const name of Object.keys(outputs)) lines.add(`action output ${name}`)
  const visit = (at, schema) => {
    for (const [key, inner] of Object.entries(schema.properties ?? {})) visit(`${at}.${key}`, inner)
    for (const inner of [schema.items ?? [], schema.anyOf ?? []].flat()) visit(at, inner)
    for (const word of at.endsWith('.id') ? [] : (schema.enum ?? [])) lines.add(`${at}: ${word}`)
    lines.add(at)
  }
  visit('policy ', JSON.parse(fs.readFileSync(path.join(root, 'dist/policy.schema.json'), 'utf8')))
}

try {
  for (const list of [listTypes, listCommands, listJson, listFiles]) list()
} finally {
  fs.rmSync(work, { recursive: true, force: true })
}
console.log([...lines].sort().join('\n'))

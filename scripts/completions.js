// The shells' completions, from the command tree. A ref's name is only ever passed as data: no shell expands it.
import fs from 'node:fs'
import path from 'node:path'

/** What a value is completed with, by its name in the help. */
const KINDS = {
  ref: /^(?:ref|prefix|tag|commit)$/,
  file: /^(?:path|file|folder|root)$/,
}

const template = (name) => fs.readFileSync(path.join(import.meta.dirname, 'completions', name), 'utf8')
const quoted = (text) => `'${text.replaceAll("'", `'\\''`)}'`

/** `ref`, `deleted` for refs and deleted ones, `file`, `none`, or `words` and the words. */
function kindOf({ value, choices }, words, findingIds) {
  const list = words.join() === 'explain' ? findingIds : choices
  if (list) return `words ${list.join(' ')}`
  const kind = Object.keys(KINDS).find((name) => KINDS[name].test(value)) ?? 'none'
  return kind === 'ref' && ['restore', 'journal'].includes(words[0]) ? 'deleted' : kind
}

function operandKind({ children, operands, words }, findingIds) {
  if (children.length) return `words ${children.map(({ name }) => name).join(' ')}`
  return operands.length ? kindOf(operands.at(-1), words, findingIds) : 'none'
}

/** The part that bash and zsh share. */
function shellTables(commands, findingIds) {
  const table = (name, rows) => [
    `${name}() {`,
    '\tcase $1 in',
    ...rows.map(([keys, value]) => `\t${keys.map(quoted).join(' | ')}) answer=${quoted(value)} ;;`),
    '\t*) return 1 ;;',
    '\tesac',
    '}',
  ]
  const key = (words) => ['refguard', ...words].join(' ')
  const [{ options: global }] = commands
  const optionsOf = ({ options }) => [...options, ...global]
  return [
    ...table(
      '_refguard_operand',
      commands.map((command) => [[key(command.words)], operandKind(command, findingIds)]),
    ),
    ...table(
      '_refguard_flags',
      commands.map((command) => [
        [key(command.words)],
        `words ${[...new Set(optionsOf(command).map(({ flags }) => flags.at(-1)))].join(' ')}`,
      ]),
    ),
    ...table(
      '_refguard_value',
      commands.flatMap(({ options, words }) =>
        options
          .filter(({ value }) => value)
          .map((option) => [option.flags.map((flag) => key([...words, flag])), kindOf(option, words, findingIds)]),
      ),
    ),
    template('shared.sh'),
  ].join('\n')
}

function fishRules(commands, findingIds) {
  const text = (words) => `'${words.replace(/['\\]/g, '\\$&')}'`
  const offer = (kind) => {
    const [name, ...list] = kind.split(' ')
    return (
      { words: `-f -a ${text(list.join(' '))}`, file: '-F', none: '-f' }[name] ?? `-f -a '(__refguard_refs ${name})'`
    )
  }
  const known = commands.map(({ words }) => text(['refguard', ...words].join(' ')))
  const rules = commands.flatMap((command) => {
    const { words, children, options } = command
    const at = `complete -c refguard -n ${text(['__refguard_at refguard', ...words].join(' '))}`
    const flag = (one) => (one.startsWith('--') ? `-l ${one.slice(2)}` : `-s ${one.slice(1)}`)
    return [
      ...(children.length
        ? children.map(({ name, description }) => `${at} -f -a ${name} -d ${text(description)}`)
        : [`${at} ${offer(operandKind(command, findingIds))}`]),
      ...options.map((option) =>
        [
          at,
          ...option.flags.map(flag),
          option.value ? `${option.isRequired ? '-r ' : ''}${offer(kindOf(option, words, findingIds))}` : [],
          `-d ${text(option.summary)}`,
        ]
          .flat()
          .join(' '),
      ),
    ]
  })
  return [
    `set -g __refguard_commands ${known.join(' ')}`,
    template('refguard.fish'),
    ...rules,
    'complete -c git-refguard -w refguard',
    '',
  ].join('\n')
}

/** By file name. */
export function completions(commands, findingIds) {
  const shared = shellTables(commands, findingIds)
  return {
    'refguard.bash': `# shellcheck shell=bash\n${shared}\n${template('refguard.bash')}`,
    _refguard: `#compdef refguard git-refguard\n${shared}\n${template('refguard.zsh')}`,
    'refguard.fish': fishRules(commands, findingIds),
  }
}

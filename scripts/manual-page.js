/** Text stays text: no request, escape, typographic quote or hyphen comes of it. */
const roff = (text) =>
  text
    .replaceAll('\\', '\\e')
    .replaceAll('-', '\\-')
    .replaceAll("'", '\\(aq')
    .replaceAll('"', '\\(dq')
    .replace(/^\./gm, '\\&.')
const sentence = (text) => roff(`${text[0].toUpperCase()}${text.slice(1).replace(/\.?$/, '.')}`)
const entry = (term, description) => ['.TP', `\\fB${roff(term)}\\fR`, sentence(description)]
const entries = ({ operands, options }) => [
  ...operands.flatMap(({ value, description }) => entry(value, description)),
  ...options.flatMap(({ term, description }) => (term.endsWith('--help') ? [] : entry(term, description))),
]
const examplesOf = ({ examples }) => ['.PP', '.nf', ...examples.map((line) => roff(`$ ${line}`)), '.fi']

/** refguard(1), from the command tree. */
export function manualPage([program, ...commands], version) {
  const lines = [
    `.TH REFGUARD 1 "" "refguard ${version}" "refguard Manual"`,
    '.nh',
    '.ad l',
    '.SH NAME',
    `refguard, git\\-refguard \\- ${roff(program.description.toLowerCase().replace(/\.$/, ''))}`,
    '.SH SYNOPSIS',
    `\\fBrefguard\\fR ${roff(program.usage)}`,
    '.br',
    `\\fBgit refguard\\fR ${roff(program.usage)}`,
    '.SH OPTIONS',
    ...entries(program),
  ]
  let group
  for (const command of commands) {
    if (command.words.length === 1 && command.group !== group)
      lines.push(`.SH "${(group = command.group).replace(':', '').toUpperCase()}"`)
    if (command.children.length) continue
    const usage = ['refguard', ...command.words, command.usage].join(' ')
    lines.push(`.SS "${roff(usage)}"`, sentence(command.description), ...entries(command), ...examplesOf(command))
  }
  lines.push(
    '.SH "EXIT STATUS"',
    ...entry('0', 'no finding is as severe as --fail-on, which is error by default'),
    ...entry('1', 'a finding is that severe'),
    ...entry('2', 'the command could not run'),
    '.SH "SEE ALSO"',
    "The full manual is in the package's docs folder, and begins with its README.md.",
  )
  return `${lines.join('\n')}\n`
}

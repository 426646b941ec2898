const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', b: '\b', '\n': '' }

/**
 * The keys and values in one git config file, in order, and spelt as `git config --list` spells them. This serves the
 * repository's format, which must be known without running git; like git there, it follows no includes. It skips lines
 * that it cannot read.
 */
export function* configEntries(text: string): Generator<[key: string, value: string]> {
  const token = /\[([\w.-]+)(?:[ \t]+"((?:[^"\\\n]|\\.)*)")?\]|([a-z][a-z0-9-]*)[ \t]*(?:=((?:[^\\\n]|\\[^])*))?|\S.*/gi
  let section = ''
  for (const [, name, subsection, key, value] of text.replaceAll('\r\n', '\n').matchAll(token)) {
    if (name) section = name.toLowerCase() + (subsection === undefined ? '' : `.${subsection}`)
    else if (key) yield [`${section}.${key.toLowerCase()}`, value === undefined ? 'true' : unquote(value)]
  }
}

/** The last value of each key. */
export function parseConfigFile(text: string): Map<string, string> {
  return new Map(configEntries(text))
}

/** The values of a key that holds a list, such as `remote.<name>.url`. An empty value starts the list afresh. */
export function listIn(entries: Iterable<readonly [key: string, value: string]>, key: string): string[] {
  const values = [...entries].flatMap(([candidate, value]) => (candidate === key ? [value] : []))
  return values.slice(values.lastIndexOf('') + 1)
}

function unquote(raw: string): string {
  let value = ''
  let quoted = false
  for (const [character, escaped] of raw.matchAll(/\\([^])|[^]/g)) {
    if (escaped) value += ESCAPES[escaped] ?? escaped
    else if (character === '"') quoted = !quoted
    else if (!quoted && (character === '#' || character === ';')) break
    else value += character
  }
  return value.trim()
}

/** Git's spellings of true and false; undefined for anything else. */
export function parseBoolean(value: string | undefined): boolean | undefined {
  if (value === undefined) return undefined
  if (/^(?:false|no|off|0+|)$/i.test(value)) return false
  return /^(?:true|yes|on|-?\d+)$/i.test(value) ? true : undefined
}

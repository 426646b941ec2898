const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', b: '\b', '\n': '' }

/**
 * The last value of each key in one git config file, with keys in lower case. This serves the repository's format,
 * which must be known without running git; like git there, it follows no includes. It skips lines it cannot read.
 */
export function parseConfigFile(text: string): Map<string, string> {
  const token = /\[([\w.-]+)(?:[ \t]+"((?:[^"\\\n]|\\.)*)")?\]|([a-z][a-z0-9-]*)[ \t]*(?:=((?:[^\\\n]|\\[^])*))?|\S.*/gi
  const values = new Map<string, string>()
  let section = ''
  for (const [, name, subsection, key, value] of text.replaceAll('\r\n', '\n').matchAll(token)) {
    if (name) section = subsection === undefined ? name : `${name}.${subsection}`
    else if (key) values.set(`${section}.${key}`.toLowerCase(), value === undefined ? 'true' : unquote(value))
  }
  return values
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

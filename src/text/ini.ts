/** The values of an INI file by `section.KEY`, as Gitea reads them. Those before any section are in `DEFAULT`. */
export function parseIni(text: string): Map<string, string> {
  const values = new Map<string, string>()
  let section = 'DEFAULT'
  for (const line of text.split('\n').map((one) => one.trim())) {
    section = /^\[([^\]]+)\]/.exec(line)?.[1] ?? section
    const [, key, written = ''] = /^([\w.-]+)\s*[=:]\s*(.*)$/.exec(line) ?? []
    if (!key) continue
    const value = /^("""|["'`])(.*)\1/.exec(written)?.[2] ?? written.split(/[#;]/)[0]!.trim()
    const earlier = (whole: string, name: string): string =>
      values.get(`${section}.${name}`) ?? values.get(`DEFAULT.${name}`) ?? whole
    values.set(`${section}.${key}`, value.replace(/%\(([^)]+)\)s/g, earlier))
  }
  return values
}

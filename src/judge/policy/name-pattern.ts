import { messageOf } from '../../errors.js'
import type { YamlValue } from './document.js'

/** Most policies never need it. */
export const loadRegexEngine = () => import('./regex.js')

export async function readRegex(value: YamlValue, source: string): Promise<((text: string) => boolean) | undefined> {
  const { compileRegex } = await loadRegexEngine()
  try {
    return compileRegex(source)
  } catch (error) {
    const hint = /\(\?<?[=!]|\\[1-9]/.test(source)
      ? 'RE2 has no look-around and no back-references. Use "exclude", or a second rule.'
      : 'This is a regular expression in RE2 syntax, not a glob: ".*" matches anything.'
    return value.fail(
      `The regex "${source}" is invalid: ${messageOf(error).replace(/^error parsing regexp: /, '')}.`,
      hint,
    )
  }
}

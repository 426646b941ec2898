import { RE2JS } from 're2js'

/** RE2 takes linear time, so no ref name can stall a hook. Throws if `source` is not RE2 syntax. */
export function compileRegex(source: string): (text: string) => boolean {
  const regex = RE2JS.compile(source)
  return (text) => regex.matcher(text).find()
}

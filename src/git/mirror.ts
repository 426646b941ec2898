import type { Config } from './config.js'

/** Whether a fetch writes the repository's own branches or tags, and not only remote-tracking refs. */
export function isFetchingMirror(config: Config): boolean {
  return config.entries.some(
    ([key, refspec]) =>
      /^remote\..+\.fetch$/.test(key) && /:./.test(refspec) && !refspec.split(':')[1]!.startsWith('refs/remotes/'),
  )
}

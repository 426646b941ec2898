import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { attempt } from '../errors.js'
import { removeAtExit, watchForExit } from '../fs/cleanup.js'
import type { Hash } from '../repository/repository.js'

export interface ScratchFolder {
  readonly path: string
  remove(): void
}

/** An empty bare repository, made without starting git. With `forAnyone`, other users may read it. */
export function makeScratch(hash: Hash, env: NodeJS.ProcessEnv, { forAnyone = false } = {}): ScratchFolder {
  // A workflow runner empties its own folder after each job, even one that was killed.
  const parent = (forAnyone ? undefined : env.RUNNER_TEMP) ?? os.tmpdir()
  const format = hash.name === 'sha1' ? '' : `[extensions]\nobjectformat = ${hash.name}\n`
  watchForExit()
  return attempt('write in', parent, () => {
    const scratch = fs.mkdtempSync(path.join(parent, 'refguard-'))
    const spare = removeAtExit(scratch, { recursive: true })
    fs.writeFileSync(path.join(scratch, 'HEAD'), 'ref: refs/heads/main\n')
    fs.writeFileSync(path.join(scratch, 'config'), `[core]\nbare = true\nrepositoryformatversion = 1\n${format}`)
    for (const folder of ['refs', 'objects']) fs.mkdirSync(path.join(scratch, folder))
    if (forAnyone)
      for (const name of ['.', 'refs', 'objects', 'HEAD', 'config']) fs.chmodSync(path.join(scratch, name), 0o755)
    return {
      path: scratch,
      remove() {
        // On Windows a virus scanner may still have a new pack open.
        fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 })
        spare()
      },
    }
  })
}

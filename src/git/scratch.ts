import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { attempt } from '../errors.js'
import type { Hash } from '../gitdir/repository.js'
import { removeAtExit, watchForExit } from '../system/cleanup.js'

export interface ScratchFolder extends Disposable {
  readonly path: string
}

/** For this user alone. It is removed when the process ends, if not before. */
export function makeTempFolder(parent: string): ScratchFolder {
  watchForExit()
  const folder = attempt('write in', parent, () => fs.mkdtempSync(path.join(parent, 'refguard-')))
  const cancelRemoval = removeAtExit(folder, { recursive: true })
  return {
    path: folder,
    [Symbol.dispose]() {
      // On Windows a virus scanner may still have a new pack open.
      fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
      cancelRemoval()
    },
  }
}

/** An empty bare repository, made without starting git. With `forAnyone`, other users may read it. */
export function makeScratchRepository(hash: Hash, env: NodeJS.ProcessEnv, { forAnyone = false } = {}): ScratchFolder {
  // A workflow runner empties its own folder after each job, even one that was killed.
  const parent = (forAnyone ? undefined : env.RUNNER_TEMP) ?? os.tmpdir()
  const format = hash.name === 'sha1' ? '' : `[extensions]\nobjectformat = ${hash.name}\n`
  const scratch = makeTempFolder(parent)
  const inside = (name: string): string => path.join(scratch.path, name)
  attempt('write in', parent, () => {
    fs.writeFileSync(inside('HEAD'), 'ref: refs/heads/main\n')
    fs.writeFileSync(inside('config'), `[core]\nbare = true\nrepositoryformatversion = 1\n${format}`)
    for (const folder of ['refs', 'objects']) fs.mkdirSync(inside(folder))
    if (forAnyone) for (const name of ['.', 'refs', 'objects', 'HEAD', 'config']) fs.chmodSync(inside(name), 0o755)
  })
  return scratch
}

import fs from 'node:fs'
import path from 'node:path'
import type { Git } from '../../git/git.js'
import { notInIndex } from '../../git/object-files.js'
import { syncToDisk, writeAtomically } from '../../system/durable.js'
import { readText, stat, unlessAbsent } from '../../system/files.js'
import type { Sharing } from '../../system/sharing.js'

const MARK = 'kept for "refguard restore"\n'

/** Packs with a `.keep` file, which `git gc` leaves whole. Writing one takes no lock on any ref. */
export class KeptPacks {
  private readonly folder: string

  /** `git` may see a push's quarantine; `objectDir` is the permanent folder. */
  constructor(
    private readonly git: Git,
    private readonly objectDir: string,
    private readonly sharing: Sharing,
  ) {
    this.folder = path.join(objectDir, 'pack')
  }

  /** Whether objects may be in another repository, whose `git gc` knows nothing of this one's reflogs. */
  borrowsObjects(): boolean {
    return /^[^#\s]/m.test(readText(path.join(this.objectDir, 'info', 'alternates')) ?? '')
  }

  /** Packs what `tips` reach and `bases` do not. Returns the pack's name, unless there is nothing of the kind. */
  async add(tips: readonly string[], bases: readonly string[]): Promise<string | undefined> {
    this.sharing.makeFolder(this.folder)
    // `git gc` removes what a crash leaves under this prefix.
    const prefix = path.join(this.folder, `tmp_refguard_${process.pid}_${Math.random().toString(36).slice(2)}`)
    const lines = [...tips, ...bases.map((oid) => `^${oid}`)]
    const options = ['pack.packSizeLimit=0', 'pack.writeReverseIndex=false']
    const args = ['pack-objects', '-q', '--revs', '--non-empty', prefix]
    const hash = (await this.git.withConfig(...options).run(args, { lines })).stdout.toString().trim()
    if (!hash) return undefined

    const name = `pack-${hash}`
    // The pack must not be seen without this, or a running `git gc` could take it for its own.
    if (!fs.existsSync(this.fileOf(name, 'keep'))) writeAtomically(this.fileOf(name, 'keep'), MARK, this.sharing)
    for (const extension of ['pack', 'idx']) {
      fs.renameSync(`${prefix}-${hash}.${extension}`, this.fileOf(name, extension))
      this.sharing.handOver(this.fileOf(name, extension))
    }
    syncToDisk(this.folder)
    return name
  }

  names(): string[] {
    const keeps = (unlessAbsent(() => fs.readdirSync(this.folder)) ?? []).filter((file) => file.endsWith('.keep'))
    return keeps.map((file) => file.slice(0, -'.keep'.length)).filter((name) => this.isOurs(name))
  }

  /** Those of `tips` that none of the packs has. */
  lacking(tips: readonly string[]): string[] {
    return (tips.length ? this.names() : []).reduce(
      (left, name) => (stat(this.fileOf(name, 'pack')) ? notInIndex(this.fileOf(name, 'idx'), left) : left),
      [...tips],
    )
  }

  /** The next `git gc` treats the pack as any other. */
  release(name: string): void {
    if (this.isOurs(name)) fs.rmSync(this.fileOf(name, 'keep'), { force: true })
  }

  private isOurs(name: string): boolean {
    return /^pack-[0-9a-f]+$/.test(name) && readText(this.fileOf(name, 'keep')) === MARK
  }

  private fileOf(name: string, extension: string): string {
    return path.join(this.folder, `${name}.${extension}`)
  }
}

import fs from 'node:fs'
import path from 'node:path'
import type { RawFinding } from '../../findings/finding.js'
import type { PlanContext } from '../context.js'
import { copyOf, stateOf } from '../file-state.js'
import type { FileChange, PlanItem } from '../step.js'

export const isAboutPack = ({ id, path }: RawFinding): boolean =>
  id === 'corruptObject' && !!path?.startsWith('objects/pack/')

export function planPack(fault: RawFinding, { layout, objects, workspaces, commands }: PlanContext): PlanItem {
  const stem = fault.path!.replace(/\.\w+$/, '')
  if (fault.path!.endsWith('.pack')) {
    const words =
      'If you have a copy of the pack, put that back. Otherwise move it away, have git save the objects that can still be read, and run repair again.'
    const unpack = `${commands.git('unpack-objects', '-r')} <${commands.setAsideName(`${stem}.pack`)}`
    // Git exits 1 after it has saved what it can.
    return {
      about: [fault],
      words,
      commands: [commands.setAside(`${stem}.idx`), commands.setAside(`${stem}.pack`), `{ ${unpack} || true; }`],
    }
  }
  const before = stateOf(layout.absolute(`${stem}.idx`))
  const changes = async (): Promise<FileChange[]> => {
    const link = (into: string): void => fs.symlinkSync(layout.absolute(`${stem}.pack`), path.join(into, 'copy.pack'))
    const { folder, git } = workspaces.open(objects.git, link)
    await git.run(['index-pack', 'copy.pack'])
    return [{ path: `${stem}.idx`, before, after: copyOf(path.join(folder, 'copy.idx'), 0o444) }]
  }
  return { mends: [fault], action: 'Have git write the index again from the pack.', locks: [], changes }
}

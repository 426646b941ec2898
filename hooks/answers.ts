// What the launcher has asked git while Node started: see `ask_ahead` there. Whatever is missing, git is asked again.
import fs from 'node:fs'
import { Config } from '../src/git/config.js'
import type { KnownHistory, Move } from '../src/git/history.js'
import { OBJECT_TYPES, type ObjectType } from '../src/git/objects.js'

/** The launcher's argument that says that there are answers. */
export const ANSWERS = 'answers-on-3'

export interface Answers {
  readonly config?: Config | undefined
  readonly history?: KnownHistory
}

export function readAnswers(): Answers {
  const all = fs.readFileSync(3)
  const configAt = all.indexOf('config\n')
  if (configAt < 0 || all.subarray(-3).toString() !== 'end') return {}
  const types = new Map<string, ObjectType>()
  const fastForwards: Move[] = []
  for (const line of all.toString('latin1', 0, configAt).split('\n')) {
    const [oid = '', word, other = ''] = line.split(' ')
    // Git also calls an object missing when it may not read it.
    const type = OBJECT_TYPES.find((known) => known === word && known !== 'missing')
    if (type) types.set(oid, type)
    if (word === 'ancestor') fastForwards.push({ before: oid, after: other })
  }
  return { config: Config.parse(all.subarray(configAt + 'config\n'.length, -3)), history: { types, fastForwards } }
}

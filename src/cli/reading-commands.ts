import { run } from './program.js'
import { addReflog } from './reflog.js'
import { addRefs } from './refs.js'
import { addVerify } from './verify.js'

export const READING_COMMANDS = [addVerify, addRefs, addReflog]

export const main = (args: readonly string[], dist: string): Promise<number> => run(READING_COMMANDS, args, dist)

export { serveVerifications } from '../repair/verify-many.js'

import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { run } from './program.js'

process.exitCode = await run(process.argv.slice(2), path.dirname(fileURLToPath(import.meta.url)))

#!/usr/bin/env node
import { run } from './program.js'

process.exitCode = 2
void run(process.argv.slice(2), __dirname).then((status) => (process.exitCode = status))

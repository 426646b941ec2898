#!/usr/bin/env node
// The commands that go through large stores, or many, have a bundle of their own, which Node has less to parse of.
const args = process.argv.slice(2)
const words = args.filter((arg, i) => !arg.startsWith('-') && args[i - 1] !== '-C')
// Help lists every command, and a stack trace needs the bundle that is not minified.
const needsAll = args.some((arg) => ['-h', '--help', '--debug'].includes(arg))
const isQuick = !needsAll && /^(?:verify|refs list|reflog list|reflog show)(?: |$)/.test(words.join(' '))

process.exitCode = 2
void (isQuick ? import('./reading-commands.js') : import('./all-commands.js'))
  .then(({ main }) => main(args, __dirname))
  .then((status) => (process.exitCode = status))

#!/usr/bin/env node
import { requireSupportedNode } from '../version.js'
import { hookRuntime } from './hook-runtime.js'

// The commands that go through large stores, or many, have a bundle of their own, which Node has less to parse of.
const args = process.argv.slice(2)
const words = args.filter((arg, i) => !arg.startsWith('-') && args[i - 1] !== '-C')
// Help lists every command.
const needsAll = args.some((arg) => ['-h', '--help'].includes(arg))
const isQuick = !needsAll && /^(?:verify|refs list|reflog list|reflog show)(?: |$)/.test(words.join(' '))

// A host that calls a command for its hook waits for this at every push.
const isHook = /^hook (?:pre-receive|post-receive|reference-transaction \w+|pre-push(?: [^-]\S*)*)$/.test(
  args.join(' '),
)

async function main(): Promise<number> {
  if (isHook) return hookRuntime(__dirname).runHook(args.slice(1), process.cwd(), process.env)
  requireSupportedNode()
  return (await (isQuick ? import('./reading-commands.js') : import('./all-commands.js'))).main(args, __dirname)
}

process.exitCode = 2
main()
  .then((status) => (process.exitCode = status))
  // Such as a current folder that is gone.
  .catch((error: Error) =>
    console.error(args.includes('--debug') ? error : `refguard: ${error.message.split('\n')[0]}`),
  )

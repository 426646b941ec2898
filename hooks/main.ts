import { runHook } from './run.js'

export { runHook }

if (require.main === module) {
  // If the hook ends early for any reason, the push must be refused.
  process.exitCode = 2
  void runHook(process.argv.slice(2), process.cwd(), process.env).then((status) => (process.exitCode = status))
}

import { runHook } from './run.js'

export { runHook }

if (require.main === module) {
  // Whatever cuts the hook short, the push must not pass for want of a verdict.
  process.exitCode = 2
  void runHook(process.argv.slice(2), process.cwd(), process.env).then((status) => (process.exitCode = status))
}

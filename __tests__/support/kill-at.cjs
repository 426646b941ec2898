// Preloaded into a process, this kills it with SIGKILL just after its KILL_AT'th change to a file that KILL_IN matches.
const fs = require('node:fs')

const watched = new RegExp(process.env.KILL_IN)
const paths = new Map()
let changes = 0

function after(name, changed) {
  const real = fs[name]
  fs[name] = (...args) => {
    const result = real(...args)
    if (watched.test(changed(args, result) ?? '') && ++changes === Number(process.env.KILL_AT)) {
      process.kill(process.pid, 'SIGKILL')
    }
    return result
  }
}

after('openSync', ([path, flags], fd) => (paths.set(fd, path), flags === 'wx' ? path : undefined))
after('writeFileSync', ([fd]) => paths.get(fd))
after('renameSync', ([, to]) => to)
after('unlinkSync', ([path]) => path)

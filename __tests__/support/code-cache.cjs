// Preloaded into the command, which the tests start more than a thousand times: V8 then compiles its bundles only once.
const fs = require('node:fs')
const Module = require('node:module')
const path = require('node:path')
const vm = require('node:vm')

const compile = Module.prototype._compile
Module.prototype._compile = function (source, filename, ...rest) {
  if (!/[/\\]dist[/\\]cli-(?:all|reading)\.js$/.test(filename)) return compile.call(this, source, filename, ...rest)
  // The tests run a copy of this file, in a folder that lasts for one run.
  const cache = path.join(__dirname, `${path.basename(filename)}.cache`)
  const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined
  const script = new vm.Script(Module.wrap(source), { filename, cachedData })
  const save = () => {
    fs.writeFileSync(`${cache}.${process.pid}`, script.createCachedData())
    fs.renameSync(`${cache}.${process.pid}`, cache)
  }
  // Root may go on as another user, who cannot write there.
  const user = process.geteuid()
  if (!cachedData) process.on('exit', () => process.geteuid() === user && save())
  script.runInThisContext()(this.exports, Module.createRequire(filename), this, filename, path.dirname(filename))
}

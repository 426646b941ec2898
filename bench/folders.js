// Work that is mostly going through files.
import fs from 'node:fs'
import path from 'node:path'
import { CLI, exec, timed } from './measure.js'
import { withCommits } from './repositories.js'

const walking = (top, eachFile) => `
  const fs = require('fs')
  const walk = (folder) => {
    for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
      const path = folder + '/' + entry.name
      if (entry.isDirectory()) walk(path)
      else ${eachFile}
    }
  }
  walk('${top}')`

/** 50,000 files in 100 folders under `top`. */
function withFiles(dir, top, content) {
  const commits = withCommits(dir, 10_000)
  for (let i = 0; i < 50_000; i++) {
    const folder = path.join(dir, top, `team-${i % 100}`)
    if (i < 100) fs.mkdirSync(folder, { recursive: true })
    fs.writeFileSync(path.join(folder, `work-${i}`), content(commits[i % commits.length]))
  }
  return dir
}

export function* folders(scratch) {
  const loose = withFiles(path.join(scratch, 'loose.git'), 'refs/heads', (oid) => `${oid}\n`)
  yield {
    work: '`verify`, 50,000 loose refs',
    ours: () => timed(loose, [process.execPath, CLI, 'verify', '--fail-on', 'notice']),
    against: 'a script that reads them',
    theirs: () => timed(loose, [process.execPath, '-e', walking('refs', "fs.readFileSync(path, 'utf8')")]),
    ratioAtMost: 1,
  }

  const entry = (oid) => `${'0'.repeat(40)} ${oid} Bench <bench@example.com> 1600000000 +0000\n`
  const logged = withFiles(path.join(scratch, 'logged.git'), 'logs/refs/heads', entry)
  yield {
    work: '`reflog list`, 50,000 reflogs',
    ours: () => timed(logged, [process.execPath, CLI, 'reflog', 'list']),
    against: 'a script that walks them',
    theirs: () => timed(logged, [process.execPath, '-e', walking('logs', 'void path')]),
    runs: 15,
    ratioAtMost: 1.5,
  }

  const [model, many] = ['model.git', 'many'].map((name) => path.join(scratch, name))
  withCommits(model, 20)
  exec(model, [
    'sh',
    '-ec',
    'git branch topic main~3; git tag -a -m first v1.0.0 main~5; git gc -q; git branch loose main~; rm -r hooks',
  ])
  for (let i = 0; i < 1000; i++) {
    const copy = path.join(many, `team-${i % 20}`, `${i}.git`)
    fs.cpSync(model, copy, { recursive: true })
    fs.appendFileSync(path.join(copy, 'config'), `[remote "origin"]\n\turl = https://example.com/${i}.git\n`)
  }
  yield {
    work: '`verify --recursive`, 1,000 small repositories',
    ours: () => timed(many, [process.execPath, CLI, 'verify', '--recursive', '--fail-on', 'notice']),
    against: 'a loop of `git fsck --connectivity-only`',
    theirs: () => timed(many, ['sh', '-ec', 'for repo in */*.git; do git -C $repo fsck --connectivity-only; done']),
    runs: 3,
    ratioAtMost: 0.4,
  }

  exec(many, [process.execPath, CLI, 'install', '--recursive', '.'])
  yield {
    work: '`status --recursive`, 1,000 repositories with a copy of the hooks each',
    ours: () => timed(many, [process.execPath, CLI, 'status', '--recursive']),
    against: '`verify --recursive`',
    theirs: () => timed(many, [process.execPath, CLI, 'verify', '--recursive']),
    runs: 3,
    ratioAtMost: 1,
  }
}

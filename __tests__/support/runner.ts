import fs from 'node:fs'
import path from 'node:path'
import YAML from 'yaml'
import { ROOT, scratch, start } from './repo.js'

export const ACTION = YAML.parse(fs.readFileSync(path.join(ROOT, 'action.yml'), 'utf8'))
export const TOKEN = 'ghs_notARealToken'

/** Runs the built Action as a runner does: inputs and the event in the environment, outputs and summary in files. */
export async function runAction(workspace, { inputs = {}, event = {}, env = {}, node = process.execPath } = {}) {
  const temp = scratch()
  const file = (name, content = '') => (fs.writeFileSync(path.join(temp, name), content), path.join(temp, name))
  const defaults = Object.fromEntries(
    Object.entries(ACTION.inputs).map(([name, input]) => [name, String(input.default ?? '')]),
  )
  const given = Object.entries({ ...defaults, token: TOKEN, ...inputs }).map(([name, value]) => [
    `INPUT_${name.toUpperCase()}`,
    value,
  ])
  const result = await start(node, [path.join(ROOT, ACTION.runs.main)], {
    cwd: workspace,
    env: {
      ...Object.fromEntries(given),
      GITHUB_WORKSPACE: workspace,
      GITHUB_REPOSITORY: 'o/r',
      GITHUB_SHA: 'a'.repeat(40),
      GITHUB_EVENT_PATH: file('event.json', JSON.stringify(event)),
      GITHUB_OUTPUT: file('output'),
      GITHUB_STEP_SUMMARY: file('summary'),
      RUNNER_TEMP: temp,
      ...env,
    },
  })
  const read = (name) => fs.readFileSync(path.join(temp, name), 'utf8')
  const outputs = Object.fromEntries(
    Array.from(read('output').matchAll(/^(.+)<<(.+)\n([^]*?)\n\2$/gm), ([, name, , value]) => [name, value]),
  )
  return {
    ...result,
    outputs,
    temp,
    summary: read('summary'),
    commands: result.stdout.match(/^::(?:error|warning|notice).*/gm) ?? [],
  }
}

// Each workflow in the manual, run by act on this machine against a stand-in for GitHub on loopback.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from '@jest/globals'
import { withGitHttp } from '../support/git-http.js'
import { FakeChecks, withApi } from '../support/github.js'
import { hub } from '../support/hub.js'
import { testWith } from '../support/needs.js'
import { ROOT, run, scratch, start } from '../support/repo.js'

const REFGUARD = `example/refguard@${'1'.repeat(40)}`
const pages = [
  'README.md',
  ...fs.readdirSync(path.join(ROOT, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
]
const blocks = pages
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) =>
    Array.from(fs.readFileSync(path.join(ROOT, page), 'utf8').matchAll(/^```yaml\n([^]*?)^```/gm), ([, text]) => text),
  )
const WORKFLOWS = Object.fromEntries(
  blocks
    .filter((text) => text.includes('uses:'))
    .map((text) => [/^name: (.*)/.exec(text)?.[1], text.replaceAll('OWNER/refguard@COMMIT', REFGUARD)]),
)

function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    fs.writeFileSync(path.join(folder, name), text)
  }
  return folder
}

test('each has a case here', () =>
  expect(Object.keys(WORKFLOWS).sort()).toEqual(['Audit', 'Build', 'Release', 'refguard']))

testWith('actionlint', 'zizmor')("they, and this project's own, pass actionlint and zizmor", () => {
  const folder = write(scratch(), Object.fromEntries(Object.values(WORKFLOWS).map((text, i) => [`${i}.yml`, text])))
  const files = [folder, path.join(ROOT, '.github/workflows')].flatMap((one) =>
    fs.readdirSync(one).map((name) => path.join(one, name)),
  )
  expect(run('actionlint', files, { cwd: ROOT })).toMatchObject({ status: 0, stdout: '' })
  const { status, stdout } = run('zizmor', ['--offline', '--format', 'plain', ...files], { env: { HOME: scratch() } })
  expect(stdout).toMatch(/^No findings/)
  expect(status).toBe(0)
})

/** Stands in for actions/cache, with a folder as the cache. */
function cacheAction(store) {
  const copying = (script) =>
    `runs:\n  using: composite\n  steps:\n    - shell: sh\n      run: ${script}\ninputs: { path: {}, key: {}, restore-keys: {} }\n`
  return write(scratch(), {
    'restore/action.yml': copying(`cp ${store}/saved \${{ inputs.path }} || true`),
    'save/action.yml': copying(`cp \${{ inputs.path }} ${store}/saved`),
  })
}

/** Calls `use` with a function that runs the workflow for an event. */
async function withWorkflow(name, use) {
  const github = hub()
  const checks = new FakeChecks()
  const action = scratch()
  for (const part of ['action.yml', 'dist'])
    fs.cpSync(path.join(ROOT, part), path.join(action, part), { recursive: true })
  const file = path.join(write(scratch(), { 'workflow.yml': WORKFLOWS[name] }), 'workflow.yml')
  const cache = /actions\/cache\/\w+(@\w+)/.exec(WORKFLOWS[name])?.[1]
  const local = [`${REFGUARD}=${action}`, ...(cache ? [`actions/cache${cache}=${cacheAction(scratch())}`] : [])]
  await withGitHttp(github.root, (host) =>
    withApi(checks.handle, (api) =>
      use(github, async (event, payload = {}) => {
        const workspace = github.checkout('--depth=1', `--branch=${(payload.ref ?? 'main').split('/').at(-1)}`)
        workspace.git('remote', 'set-url', 'origin', `http://${host}/o/r`)
        // act copies files alone, and git needs the folder refs/.
        workspace.git('update-ref', 'refs/remotes/origin/main', 'HEAD')
        const variables = {
          GITHUB_SERVER_URL: `http://${host}`,
          GITHUB_API_URL: api,
          GITHUB_GRAPHQL_URL: api,
          GITHUB_REPOSITORY: 'o/r',
        }
        const args = [
          ...[
            event,
            '--workflows',
            file,
            '--eventpath',
            path.join(write(scratch(), { event: JSON.stringify(payload) }), 'event'),
          ],
          ...['ubuntu-latest', 'self-hosted'].flatMap((label) => ['--platform', `${label}=-self-hosted`]),
          ...[
            '--action-offline-mode',
            '--no-cache-server',
            '--container-daemon-socket',
            '-',
            '--secret',
            'GITHUB_TOKEN=stand-in',
          ],
          ...['--cache-server-addr', '127.0.0.1', '--artifact-server-addr', '127.0.0.1'],
          ...local.flatMap((one) => ['--local-repository', one]),
          ...Object.entries(variables).flatMap(([key, value]) => ['--env', `${key}=${value}`]),
        ]
        const env = { HOME: scratch(), ACT_DISABLE_VERSION_CHECK: '1' }
        const { status, stdout, stderr } = await start('act', args, { cwd: workspace.dir, env })
        return { status, log: stdout + stderr, check: checks.runs.at(-1) }
      }),
    ),
  )
}

const withAct = testWith('act', 'git-remote-http')

withAct('the first workflow passes a good push, and fails a rewind', () =>
  withWorkflow('refguard', async ({ push, commitFiles }, runFor) => {
    expect(await runFor('push', push(commitFiles({}), 'refs/heads/main'))).toMatchObject({
      status: 0,
      check: { conclusion: 'success' },
    })
    const { status, check } = await runFor('push', push('old', 'refs/heads/main'))
    expect(check.output.title).toMatch(/forcePushDenied/)
    expect(status).toBe(1)
  }),
)

withAct('the audit remembers from one run to the next, and takes what is accepted', () =>
  withWorkflow('Audit', async ({ push }, runFor) => {
    expect((await runFor('schedule')).status).toBe(0)
    push('main', 'refs/tags/v1.0.0')
    expect((await runFor('schedule')).check.output.title).toMatch(/v1\.0\.0.*updateDenied/)
    expect((await runFor('workflow_dispatch', { inputs: { accept: 'v1.0.0' } })).status).toBe(0)
  }),
)

withAct('the release moves its aliases', () =>
  withWorkflow('Release', async ({ server, push }, runFor) => {
    const payload = push('main', 'refs/tags/v1.1.0')
    expect((await runFor('push', payload)).status).toBe(0)
    expect(server.oid('v1')).toBe(payload.after)
  }),
)

withAct('the repair step lets a job begin that has no checkout yet', () =>
  withWorkflow('Build', async ({ push, commitFiles }, runFor) => {
    const { status, log } = await runFor('push', push(commitFiles({}), 'refs/heads/main'))
    expect(log).toMatch(/There is no checkout to verify/)
    expect(status).toBe(0)
  }),
)

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import os from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll } from '@jest/globals'
import { ENV, Repo, run, sampleRepo, scratch } from './repo.js'
import { freePort } from './sshd.js'

const PASSWORD = 'only-for-tests'
const running = new Set()
afterAll(() => running.forEach((child) => child.kill('SIGKILL')))

/** Returns the first result that is not falsy, for what Gitea does in the background. */
export async function eventually(look) {
  for (let tries = 0; tries < 200; tries++, await sleep(100)) {
    const result = await look()
    if (result) return result
  }
  throw new Error(`this never held: ${look}`)
}

/** A real Gitea on loopback, with the users ada, its admin, and Bob. It ends with the test file. */
export async function startGitea() {
  const work = scratch()
  const [config, root, host] = [`${work}/my config/app.ini`, `${work}/repos`, `127.0.0.1:${await freePort()}`]
  const off = ['cron', 'cron.update_checker', 'mailer', 'federation', 'actions', 'packages', 'oauth2']
  const settings = {
    DEFAULT: { WORK_PATH: work, RUN_USER: os.userInfo().username, I_AM_BEING_UNSAFE_RUNNING_AS_ROOT: true },
    server: {
      HTTP_ADDR: '127.0.0.1',
      HTTP_PORT: host.split(':')[1],
      ROOT_URL: `http://${host}/`,
      OFFLINE_MODE: true,
      LFS_START_SERVER: true,
      SSH_CREATE_AUTHORIZED_KEYS_FILE: false,
    },
    database: { DB_TYPE: 'sqlite3', SQLITE_JOURNAL_MODE: 'WAL', SQLITE_TIMEOUT: 20000 },
    repository: { ROOT: 'repos' },
    git: { HOME_PATH: '"git-home" ; not the default' },
    security: { INSTALL_LOCK: true, IMPORT_LOCAL_PATHS: true, PASSWORD_HASH_ALGO: 'pbkdf2$2$16' },
    queue: { TYPE: 'channel' },
    indexer: { ISSUE_INDEXER_TYPE: 'db' },
    picture: { DISABLE_GRAVATAR: true, ENABLE_FEDERATED_AVATAR: false },
    ...Object.fromEntries(off.map((section) => [section, { ENABLED: false }])),
  }
  const lines = Object.entries(settings).flatMap(([section, values]) => [
    `[${section}]`,
    ...Object.entries(values).map((pair) => pair.join(' = ')),
  ])
  fs.mkdirSync(`${work}/my config`)
  fs.writeFileSync(config, `${lines.join('\n')}\n`)

  const env = { PATH: ENV.PATH, HOME: work }
  const command = (...args) => run('gitea', ['--config', config, ...args], { env })
  const api = (method, path, body, user = 'ada') =>
    new Promise((resolve) => {
      const options = {
        method,
        agent: false,
        auth: `${user}:${PASSWORD}`,
        headers: { 'content-type': 'application/json' },
      }
      const request = http.request(`http://${host}/api/v1${path}`, options, async (response) => {
        const text = Buffer.concat(await response.toArray()).toString()
        resolve({
          ok: response.statusCode < 300,
          status: response.statusCode,
          json: /^[[{]/.test(text) ? JSON.parse(text) : text,
        })
      })
      request.on('error', () => resolve({ ok: false })).end(body && JSON.stringify(body))
    })
  let child
  const up = async () => {
    running.add((child = spawn('gitea', ['--config', config, 'web'], { env, stdio: 'ignore' })))
    await eventually(async () => (await api('GET', '/version')).status)
  }
  const down = () => Promise.all([once(child, 'exit'), child.kill('SIGKILL')])
  await up()
  const account = (username) => ({ username, password: PASSWORD, email: `${username}@example.invalid` })
  command(
    'admin',
    'user',
    'create',
    '--admin',
    '--must-change-password=false',
    ...Object.entries(account('ada')).map(([key, value]) => `--${key}=${value}`),
  )
  await api('POST', '/admin/users', { ...account('Bob'), must_change_password: false })

  const urlOf = (name, user = 'ada') => `http://${user}:${PASSWORD}@${host}/${name}.git`
  const stored = (name) => new Repo(`${root}/${name}.git`, `${root}/${name}.git`)

  /** One of ada's, which Bob may write to. It has the `main` of `client`. */
  async function project(name) {
    await api('POST', '/user/repos', { name, default_branch: 'main' })
    const click = (method, path, body, user) => api(method, `/repos/ada/${name}${path}`, body, user)
    await click('PUT', '/collaborators/Bob', { permission: 'write' })
    const client = sampleRepo()
    const pushAs = (user, ...args) => client.tryGit('push', urlOf(`ada/${name}`, user), ...args)
    pushAs('ada', 'main')
    await eventually(async () => (await click('GET', '')).json.empty === false)
    const server = stored(`ada/${name}`)
    /** Pushes a branch with one new commit, and returns that. */
    async function branch(to, user = 'ada') {
      client.sh(`git checkout -q --detach; echo $$ >>new.txt; git add new.txt`)
      const tip = client.commit(to)
      pushAs(user, `HEAD:refs/heads/${to}`)
      await eventually(async () => (await click('GET', `/branches/${to}`)).json.commit?.id === tip)
      return tip
    }
    return {
      server,
      client,
      click,
      branch,
      pushAs,
      push: (...args) => pushAs('ada', ...args),
      policy: (text) => server.write('refguard.yml', text),
    }
  }
  return {
    config,
    root,
    home: `${work}/data/git-home`,
    admin: new Repo(work),
    api,
    command,
    up,
    down,
    urlOf,
    stored,
    project,
  }
}

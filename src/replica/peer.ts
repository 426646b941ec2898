// A connection to another member: its peer script, run here or through ssh.
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { RefguardError, badInput, causeOf, codeOf } from '../errors.js'
import { environmentFor, isRoot, ownerOf } from '../git/owner.js'
import type { Repo } from '../repo/repo.js'
import { linkTarget } from '../system/files.js'
import { Sharing } from '../system/sharing.js'
import { shellWord } from '../text/escape.js'
import { Channel } from './channel.js'
import { type Envelope, PEER_SCRIPT, PROTOCOL, type Reply, type Requests, type Standing } from './protocol.js'

/** With no byte moving. A member that is at work says so more often. */
const SILENCE = 5000
/** A member can say nothing while it lists all of its refs, and there may be millions. */
const LISTING_SILENCE = 600_000
/** For a member that says only that it is at work. */
const LONGEST_WORK = 1_800_000

/** Nothing of a pusher's or of a push's goes along, such as a user's name, a namespace or the override. */
const PASSED_ON =
  /^(?:PATH|HOME|TMPDIR|XDG_CONFIG_HOME|SSH_AUTH_SOCK|GIT_SSH|GIT_SSH_COMMAND|GIT_CONFIG_(?:NOSYSTEM|SYSTEM|GLOBAL))$/

interface Location {
  readonly path: string
  readonly host?: string
  readonly port?: string | undefined
}

/** An absolute path, `ssh://[user@]host[:port]/path` or `[user@]host:path`. */
export function parseMemberUrl(url: string): Location {
  const local = url.replace(/^file:\/\//, '')
  if (path.isAbsolute(local)) return { path: local }
  const [, host, port, where] =
    /^ssh:\/\/((?:[^/@]+@)?(?:\[[\w:.]+\]|[^/:]+))(?::(\d+))?(\/.+)$/.exec(url) ??
    /^([^/:]+):()(?!\/\/)(.+)$/.exec(url) ??
    []
  if (host && where && !/(?:^|@)-/.test(host))
    return { host: host.replace(/[[\]]/g, ''), port, path: where.replace(/^\/?~\//, '') }
  throw badInput(`"${url}" is neither an absolute path nor an ssh address such as git@host:/srv/git/project.git`)
}

export class Peer implements Disposable {
  readonly name: string
  /** A pack is on its way from it. */
  isSending = false
  private connection:
    { child: ChildProcessWithoutNullStreams; channel: Channel; isRemote: boolean; failure: Promise<never> } | undefined
  private queue: Promise<unknown> = Promise.resolve()
  private timer: NodeJS.Timeout | undefined
  private isClosed = false

  constructor(
    private readonly address: Envelope['to'] & { readonly url: string; readonly instance?: string | undefined },
    private readonly from: Pick<Repo, 'repository' | 'config' | 'env'>,
  ) {
    this.name = address.name
  }

  /** Ahead of the first question, which is where a failure shows. */
  open(): void {
    try {
      this.connection ??= this.connect()
    } catch {
      // It is tried again.
    }
  }

  /** One after the other. `send` is a pack for it, and `receive` is where the pack of its answer goes. */
  ask<Name extends keyof Requests>(
    request: Name,
    question: Requests[Name][0],
    packs: { send?: string | undefined; receive?: string } = {},
  ): Promise<Requests[Name][1]> {
    const asking = this.queue.then(async () => {
      if (this.isClosed) throw new Error('the connection is closed')
      const { channel, failure } = (this.connection ??= this.connect())
      const { name, groupId, isSelf, instance } = this.address
      const limit = Date.now() + LONGEST_WORK
      let allow!: (milliseconds: number) => void
      const silence = new Promise<never>((_, reject) => {
        allow = (milliseconds) => {
          this.stopTimer()
          this.timer = setTimeout(() => {
            reject(new RefguardError('locked', 'it does not answer'))
            this[Symbol.dispose]()
          }, milliseconds)
        }
      })
      allow(SILENCE)
      const exchange = async (): Promise<Requests[Name][1]> => {
        await channel
          .send({ ...question, protocol: PROTOCOL, request, to: { name, groupId, isSelf } }, packs.send)
          .catch(() => failure)
        let answer
        do {
          answer = (await channel.receive<Standing & Reply>()) ?? (await failure)
          if (answer.isListing && !this.isClosed) allow(LISTING_SILENCE)
          if (answer.isBusy && Date.now() > limit) throw new RefguardError('locked', 'it does not come to an end')
        } while (answer.isBusy)
        if (answer.error !== undefined) throw new RefguardError(answer.isLocked ? 'locked' : 'badState', answer.error)
        if (instance !== undefined && answer.instance !== instance)
          throw new RefguardError(
            'badState',
            'the repository at its address has been replaced by another, and has no say',
          )
        this.isSending = answer.packSize !== undefined
        if (answer.packSize !== undefined)
          await channel.receivePack(
            answer.packSize,
            packs.receive!,
            new Sharing(this.from.config.get('core.sharedRepository')),
          )
        return answer
      }
      return Promise.race([exchange(), silence]).finally(() => {
        this.isSending = false
        this.stopTimer()
      })
    })
    this.queue = asking.catch(() => undefined)
    return asking
  }

  /** Whatever the member is doing goes on without anyone waiting for it. */
  [Symbol.dispose](): void {
    this.isClosed = true
    this.stopTimer()
    if (!this.connection) return
    const { child, isRemote } = this.connection
    for (const pipe of [child.stdin, child.stdout, child.stderr]) pipe.destroy()
    if (isRemote) child.kill()
    child.unref()
  }

  private stopTimer(): void {
    clearTimeout(this.timer)
    this.timer = undefined
  }

  private connect(): NonNullable<Peer['connection']> {
    const location = parseMemberUrl(this.address.url)
    const script = path.posix.join(location.path, PEER_SCRIPT)
    const env = Object.fromEntries(Object.entries(this.from.env).filter(([name]) => PASSED_ON.test(name)))
    // Root runs a repository's script, and the ssh command from its config, with no more than its owner's rights.
    const whose = location.host ? this.from.repository.commonDir : location.path
    const owner = isRoot() && linkTarget(whose)?.uid ? ownerOf(fs.realpathSync(whose)) : undefined
    const options = {
      cwd: '/',
      ...(owner ? { uid: owner.uid, gid: owner.gid, env: environmentFor(owner, env) } : { env }),
    }
    const child = location.host ? spawn('sh', this.sshArguments(location, script), options) : spawn(script, [], options)
    let said = ''
    child.stderr.on('data', (chunk: Buffer) => (said = (said + chunk.toString()).slice(-1000)))
    const failure = new Promise<never>((_, reject) => {
      child.on('error', (error) =>
        reject(new Error(codeOf(error) === 'ENOENT' ? `there is no member at ${location.path}` : causeOf(error))),
      )
      child.on('close', () => reject(new Error(said.trim().split('\n').at(-1) || 'the connection ended')))
    })
    failure.catch(() => undefined)
    const channel = new Channel(child.stdout, child.stdin, () => this.timer?.refresh())
    return { child, channel, isRemote: location.host !== undefined, failure }
  }

  /** Git's own settings say which ssh to run. */
  private sshArguments({ host = '', port }: Location, script: string): string[] {
    const { config, env } = this.from
    const command =
      env.GIT_SSH_COMMAND ??
      config.get('core.sshCommand') ??
      (env.GIT_SSH ? shellWord(env.GIT_SSH) : 'ssh -o BatchMode=yes')
    return ['-c', `${command} "$@"`, 'ssh', ...(port ? ['-p', port] : []), host, shellWord(script.replace(/^-/, './-'))]
  }
}

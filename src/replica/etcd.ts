// etcd's JSON gateway, over node:http. Its client libraries, and `fetch`, take a hook several times as long to load.
import { setMaxListeners } from 'node:events'
import fs from 'node:fs'
import { request as requestPlainly } from 'node:http'
import { type RequestOptions, request as requestOverTls } from 'node:https'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { RefguardError, attempt, badInput, messageOf } from '../errors.js'
import { type Config, expandHome } from '../git/config.js'
import { EtcdFailure, failureOf, remedyFor } from './etcd-errors.js'
import { hedged } from './hedge.js'

const REQUEST_TIMEOUT = 3000
/** An election takes a second or two. */
const PATIENCE = 6000
/** A sound node answers much sooner, so after this the next is asked too. */
const HEDGE = 500

export interface Entry {
  readonly value: string
  /** Changes with each write of the key. */
  readonly revision: string
}

interface Limits {
  readonly deadline: number
  readonly signal: AbortSignal
}

interface Range {
  readonly kvs?: readonly { value?: string; mod_revision: string }[]
}

const base64 = (text: string): string => Buffer.from(text).toString('base64')

function entryIn({ kvs }: Range = {}): Entry | undefined {
  return kvs?.[0] && { value: Buffer.from(kvs[0].value ?? '', 'base64').toString(), revision: kvs[0].mod_revision }
}

export function parseEndpoints(text: string): string[] {
  return text.split(',').map((typed) => {
    const url = URL.canParse(typed.trim()) ? new URL(typed.trim()) : undefined
    if (url?.username || url?.password)
      throw badInput(
        "etcd's user and password do not go in its address; set refguard.etcd.user and refguard.etcd.passwordFile in git config",
      )
    if (url?.protocol === 'http:' || url?.protocol === 'https:') return url.origin
    throw badInput(`"${typed}" is not an address of etcd, such as https://etcd1.example.com:2379`)
  })
}

export class Etcd {
  /** The one that answered last comes first. */
  private endpoints: string[]
  private readonly tls: RequestOptions
  private readonly login: { name: string; password: string } | undefined
  /** By endpoint. Empty where etcd has its users turned off. */
  private readonly tokens = new Map<string, string>()

  /** Relative paths in `config` start from `base`. */
  constructor(endpoints: readonly string[], config: Config, base: string) {
    const read = (key: string): string | undefined => {
      const named = config.get(`refguard.etcd.${key}`)
      const file = named && path.resolve(base, expandHome(named))
      return file ? attempt('read', file, () => fs.readFileSync(file, 'utf8')) : undefined
    }
    this.endpoints = [...endpoints]
    this.tls = { ca: read('caFile'), cert: read('certFile'), key: read('keyFile') }
    const name = config.get('refguard.etcd.user')
    const password = read('passwordFile')?.replace(/\r?\n$/, '') ?? config.get('refguard.etcd.password') ?? ''
    this.login = name ? { name, password } : undefined
  }

  async get(key: string): Promise<Entry | undefined> {
    return entryIn(await this.call<Range>('kv/range', { key: base64(key) }))
  }

  /**
   * Writes the key if it is still at `revision`, which is "0" for none. Returns the key as it then is. Where a reply is
   * lost the request is sent again, so only the value shows whether the write was made.
   */
  async swap(key: string, revision: string, value: string): Promise<Entry | undefined> {
    const read = { request_range: { key: base64(key) } }
    const { responses } = await this.call<{ responses: { response_range?: Range }[] }>('kv/txn', {
      compare: [{ key: base64(key), target: 'MOD', result: 'EQUAL', mod_revision: revision }],
      success: [{ request_put: { key: base64(key), value: base64(value) } }, read],
      failure: [read],
    })
    return entryIn(responses.at(-1)?.response_range)
  }

  private async call<T>(method: string, body: object): Promise<T> {
    const deadline = Date.now() + PATIENCE
    const reasons = new Map<string, string>()
    const over = new AbortController()
    setMaxListeners(0, over.signal)
    const ask = (endpoint: string): Promise<T> => this.ask(endpoint, method, body, { deadline, signal: over.signal })
    const delay = Math.min(HEDGE, REQUEST_TIMEOUT / this.endpoints.length)
    try {
      for (const usable = new Set(this.endpoints); ; await sleep(250)) {
        for await (const outcome of hedged([...usable], ask, { delay })) {
          const { source } = outcome
          if ('answer' in outcome) {
            this.endpoints = [...new Set([source, ...this.endpoints])]
            return outcome.answer
          }
          const [reason, remedy] = [messageOf(outcome.error).trim(), remedyFor(outcome.error)]
          if (remedy === 'final') throw new RefguardError('badState', `etcd at ${source} refused: ${reason}`)
          if (remedy === 'askAnother') usable.delete(source)
          if (Date.now() < deadline || !reasons.has(source)) reasons.set(source, reason)
        }
        if (!usable.size || Date.now() + 250 >= deadline) break
      }
    } finally {
      over.abort()
    }
    const each = Array.from(reasons, ([endpoint, reason]) => `etcd at ${endpoint} cannot be reached: ${reason}`)
    throw new RefguardError('badState', each.join('; '))
  }

  private async ask<T>(endpoint: string, method: string, body: object, limits: Limits): Promise<T> {
    const { login, tokens } = this
    if (login && !tokens.has(endpoint)) {
      const { token } = await this.post<{ token: string }>(endpoint, 'auth/authenticate', login, limits).catch(
        (error: unknown) => {
          // Members get their user before etcd's users are turned on.
          if (messageOf(error).includes('authentication is not enabled')) return { token: '' }
          throw error
        },
      )
      tokens.set(endpoint, token)
    }
    try {
      return await this.post<T>(endpoint, method, body, limits)
    } catch (error) {
      const haveJustBeenTurnedOn = tokens.get(endpoint) === '' && messageOf(error).includes('user name is empty')
      tokens.delete(endpoint)
      throw haveJustBeenTurnedOn ? new EtcdFailure(messageOf(error), 'tryAgain') : error
    }
  }

  private post<T>(endpoint: string, method: string, body: object, { deadline, signal }: Limits): Promise<T> {
    return new Promise((resolve, reject) => {
      const token = this.tokens.get(endpoint)
      const options = { method: 'POST', agent: false, signal, headers: token ? { authorization: token } : {} }
      const url = `${endpoint}/v3/${method}`
      const request = url.startsWith('https:')
        ? requestOverTls(url, { ...options, ...this.tls })
        : requestPlainly(url, options)
      const timeout = Math.min(REQUEST_TIMEOUT, deadline - Date.now())
      const timer = setTimeout(() => request.destroy(new Error('it does not answer')), timeout)
      request.on('close', () => clearTimeout(timer)).on('error', reject)
      request.on('response', (response) => {
        const chunks: Buffer[] = []
        response.on('error', reject).on('data', (chunk: Buffer) => chunks.push(chunk))
        response.on('end', () => {
          const text = Buffer.concat(chunks).toString()
          const answer = parseAnswer(text)
          // Every answer of etcd has a header. Another server's must not pass for "there is no such key".
          if (answer && 'header' in answer && response.statusCode === 200) resolve(answer as T)
          else reject(failureOf(response.statusCode, text, answer))
        })
      })
      request.end(JSON.stringify(body))
    })
  }
}

function parseAnswer(text: string): { code?: number; message?: string; error?: string } | undefined {
  try {
    const parsed: unknown = JSON.parse(text)
    return typeof parsed === 'object' ? (parsed ?? undefined) : undefined
  } catch {
    return undefined
  }
}

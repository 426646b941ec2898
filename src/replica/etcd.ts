// etcd's JSON gateway, over node:http. Its client libraries, and `fetch`, take a hook several times as long to load.
import fs from 'node:fs'
import { request as requestPlainly } from 'node:http'
import { type RequestOptions, request as requestOverTls } from 'node:https'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { RefguardError, attempt, badInput, messageOf } from '../errors.js'
import { type Config, expandHome } from '../git/config.js'

const REQUEST_TIMEOUT = 3000
/** An election takes a second or two. */
const PATIENCE = 6000

/** gRPC's codes for a request that is wrong, where asking another endpoint changes nothing. */
const FINAL_CODES = [3, 7, 8, 9, 16]

export interface Entry {
  readonly value: string
  /** Changes with each write of the key. */
  readonly revision: string
}

interface Range {
  readonly kvs?: readonly { value?: string; mod_revision: string }[]
}

class Refusal extends Error {}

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
  private readonly endpoints: string[]
  private readonly tls: RequestOptions
  private readonly login: { name: string; password: string } | undefined
  private token: string | undefined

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
    for (let failures = 1; ; failures++) {
      const endpoint = this.endpoints[0]!
      try {
        if (this.login)
          this.token ??= (await this.post<{ token: string }>(endpoint, 'auth/authenticate', this.login)).token
        return await this.post<T>(endpoint, method, body)
      } catch (cause) {
        // A token expires, and is known only to the cluster's present members.
        const isFinal = cause instanceof Refusal && !cause.message.includes('invalid auth token')
        if (isFinal || Date.now() > deadline)
          throw new RefguardError(
            'badState',
            `etcd at ${endpoint} ${isFinal ? 'refused' : 'cannot be reached'}: ${messageOf(cause)}`,
            { cause },
          )
        this.token = undefined
        this.endpoints.push(this.endpoints.shift()!)
        if (failures % this.endpoints.length === 0) await sleep(250)
      }
    }
  }

  private post<T>(endpoint: string, method: string, body: object): Promise<T> {
    return new Promise((resolve, reject) => {
      const options = { method: 'POST', agent: false, headers: this.token ? { authorization: this.token } : {} }
      const url = `${endpoint}/v3/${method}`
      const request = url.startsWith('https:')
        ? requestOverTls(url, { ...options, ...this.tls })
        : requestPlainly(url, options)
      const timer = setTimeout(() => request.destroy(new Error('it does not answer')), REQUEST_TIMEOUT)
      request.on('close', () => clearTimeout(timer)).on('error', reject)
      request.on('response', (response) => {
        const chunks: Buffer[] = []
        response.on('error', reject).on('data', (chunk: Buffer) => chunks.push(chunk))
        response.on('end', () => {
          const text = Buffer.concat(chunks).toString()
          const answer = parseAnswer(text)
          if (answer && response.statusCode === 200) return resolve(answer as T)
          const reason = answer?.message ?? answer?.error ?? `HTTP ${response.statusCode}: ${text.trim().slice(0, 200)}`
          reject(FINAL_CODES.includes(answer?.code ?? 0) ? new Refusal(reason) : new Error(reason))
        })
      })
      request.end(JSON.stringify(body))
    })
  }
}

function parseAnswer(text: string): { code?: number; message?: string; error?: string } | undefined {
  try {
    return (JSON.parse(text) as object | null) ?? undefined
  } catch {
    return undefined
  }
}

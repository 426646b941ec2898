import http from 'node:http'

const bytes = (text) => Buffer.byteLength(text ?? '')
const fits = (a) =>
  a.path &&
  !a.path.startsWith('/') &&
  a.start_line >= 1 &&
  a.title.length <= 255 &&
  a.title.isWellFormed() &&
  bytes(a.message) <= 65_536

/** GitHub's check-run endpoints, with its documented limits enforced. */
export class FakeChecks {
  runs = []
  requests = []
  /** Each answers one write instead of GitHub: [status, body, headers], and `landed` if the write took effect too. */
  faults = []
  knows = () => true

  /** Returns [status, body, headers]. */
  handle = (method, url, body, headers = {}) => {
    this.requests.push({ method, url, authorization: headers.authorization })
    const fault = method === 'GET' ? undefined : this.faults.shift()
    const answer = !fault || fault.landed ? this.route(method, url.replace(/\?.*/, ''), body) : undefined
    return fault?.reply ?? answer
  }

  route(method, url, body) {
    const view = ({ id, external_id, annotations }) => ({
      id,
      external_id,
      html_url: `https://github.example/runs/${id}`,
      output: { annotations_count: annotations.length },
    })
    const [, sha, id] = /\/repos\/o\/r\/(?:commits\/(\w+)\/)?check-runs(?:\/(\d+))?$/.exec(url) ?? [
      undefined,
      undefined,
      0,
    ]
    if (id === 0) return [404, { message: 'Not Found' }]
    if (!this.knows(sha ?? body?.head_sha ?? this.runs[id - 1].head_sha))
      return [422, { message: 'No commit found for SHA' }]
    if (sha) {
      const found = this.runs.filter((run) => run.head_sha === sha).map(view)
      return [200, { total_count: found.length, check_runs: found }]
    }
    if (method === 'GET') return [200, view(this.runs[id - 1])]

    const { annotations = [], title, summary } = body.output ?? {}
    if (!title || bytes(summary) > 65_535 || annotations.length > 50 || !annotations.every(fits))
      return [422, { message: 'Validation Failed' }]
    if (!id) this.runs.push({ id: this.runs.length + 1, annotations: [] })
    const run = this.runs.at(id ? id - 1 : -1)
    Object.assign(run, body, { annotations: [...run.annotations, ...annotations] })
    return [id ? 200 : 201, view(run)]
  }
}

/** Serves `handle` on loopback while `use` runs. It is a proxy too, to itself alone. */
export async function withApi(handle, use) {
  const server = http.createServer(async (request, response) => {
    const text = Buffer.concat(await request.toArray()).toString()
    const [status, body, headers] = await handle(request.method, request.url, text && JSON.parse(text), request.headers)
    response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body))
  })
  server.on('connect', (_, socket) => socket.write('HTTP/1.1 200 OK\r\n\r\n', () => server.emit('connection', socket)))
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  try {
    return await use(`http://127.0.0.1:${server.address().port}`)
  } finally {
    server.close()
    server.closeAllConnections()
  }
}

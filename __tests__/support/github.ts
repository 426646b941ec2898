import http from 'node:http'

/** GitHub's check-run endpoints, with its documented limits enforced. */
export class FakeChecks {
  runs = []

  /** Returns [status, body]. */
  handle(method, url, body) {
    const { annotations = [], title, summary } = body.output ?? {}
    const bytes = (text) => Buffer.byteLength(text ?? '')
    const valid =
      title &&
      bytes(summary) <= 65_535 &&
      annotations.length <= 50 &&
      annotations.every(
        (a) =>
          a.path && a.start_line >= 1 && a.title.length <= 255 && bytes(a.message) <= 65_536 && a.title.isWellFormed(),
      )
    if (!valid) return [422, { message: 'Validation Failed' }]
    const run =
      method === 'POST' ? { id: this.runs.length + 1, annotations: [] } : this.runs[Number(url.split('/').at(-1)) - 1]
    if (method === 'POST') this.runs.push(run)
    Object.assign(run, body, { annotations: [...run.annotations, ...annotations] })
    return [method === 'POST' ? 201 : 200, { id: run.id, html_url: `https://github.example/runs/${run.id}` }]
  }
}

/** Serves `handle` on loopback while `use` runs. */
export async function withApi(handle, use) {
  const server = http.createServer(async (request, response) => {
    const text = Buffer.concat(await request.toArray()).toString()
    const [status, body] = handle(request.method, request.url, text && JSON.parse(text), request.headers)
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  try {
    return await use(`http://127.0.0.1:${server.address().port}`)
  } finally {
    server.close()
  }
}

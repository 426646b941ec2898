import { spawn } from 'node:child_process'
import http from 'node:http'
import { ENV } from './repo.js'

/** Serves the repositories under `root` through `git http-backend` on loopback while `use` runs. */
export async function withGitHttp(root, use, accepts = (credentials) => credentials !== undefined) {
  const server = http.createServer(async (request, response) => {
    const { authorization, ...headers } = request.headers
    const credentials = authorization && atob(authorization.split(' ')[1])
    if (!accepts(credentials)) return response.writeHead(401, { 'www-authenticate': 'Basic' }).end()
    const url = new URL(request.url, 'http://127.0.0.1')
    const env = {
      ...ENV,
      ...Object.fromEntries(
        Object.entries(headers).map(([name, value]) => [`HTTP_${name.toUpperCase().replaceAll('-', '_')}`, value]),
      ),
      GIT_PROJECT_ROOT: root,
      GIT_HTTP_EXPORT_ALL: '1',
      PATH_INFO: url.pathname,
      QUERY_STRING: url.search.slice(1),
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: headers['content-type'],
      REMOTE_USER: credentials?.split(':')[0],
    }
    const backend = spawn('git', ['http-backend'], { env, stdio: ['pipe', 'pipe', 'ignore'] })
    request.pipe(backend.stdin.on('error', () => undefined))
    const output = Buffer.concat(await backend.stdout.toArray())
    const split = output.indexOf('\r\n\r\n')
    const { Status = '200', ...fields } = Object.fromEntries(
      output
        .toString('latin1', 0, split)
        .split('\r\n')
        .map((line) => line.split(': ')),
    )
    response.writeHead(parseInt(Status), fields).end(output.subarray(split + 4))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  try {
    return await use(`127.0.0.1:${server.address().port}`)
  } finally {
    server.close()
  }
}

import { existsSync, readFileSync, statSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { gzipSync } from 'node:zlib'

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.webp': 'image/webp',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
}

/**
 * A static server on a free local port. `folders` maps URL prefixes to folders. A function put in `routes` under a
 * path answers for it, and `requests` lists every path asked for.
 */
export async function serve(folders, { headers = {}, compresses = false } = {}) {
  const routes = new Map()
  const requests = []
  const zipped = new Map()
  const prefixes = Object.keys(folders).sort((a, b) => b.length - a.length)
  const server = createServer((request, response) => {
    const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname)
    requests.push(path)
    if (routes.has(path)) return routes.get(path)(response, request)
    const prefix = prefixes.find((one) => path.startsWith(one))
    const file =
      prefix &&
      !path.includes('..') &&
      join(folders[prefix], path.slice(prefix.length), path.endsWith('/') ? 'index.html' : '')
    if (!file || !existsSync(file) || !statSync(file).isFile()) return response.writeHead(404).end('Not found')
    if (compresses && !zipped.has(file)) zipped.set(file, gzipSync(readFileSync(file), { level: 9 }))
    if (compresses) response.setHeader('content-encoding', 'gzip')
    response
      .writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream', ...headers })
      .end(zipped.get(file) ?? readFileSync(file))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const close = () => server.close().closeAllConnections()
  return { url: `http://127.0.0.1:${server.address().port}`, routes, requests, close }
}

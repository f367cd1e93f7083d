import { spawn } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { createServer } from 'node:net'
import { findOnPath } from '../../tooling/findBrowser.ts'

function findMiniBrowser() {
  const folders = readdirSync('/usr/lib').filter((name) => name.endsWith('-linux-gnu'))
  const kinds = ['webkit2gtk-4.1', 'webkit2gtk-4.0', 'webkitgtk-6.0']
  return folders.flatMap((folder) => kinds.map((kind) => `/usr/lib/${folder}/${kind}/MiniBrowser`)).find(existsSync)
}

async function freePort() {
  const server = createServer()
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** WebKitGTK through WebDriver, with as much of a Puppeteer browser as the suite uses. It has one page. */
export async function launchWebKit() {
  const executable = findOnPath(['WebKitWebDriver'])
  if (!executable) throw new Error('WebKitWebDriver was not found. On Debian it is in webkit2gtk-driver.')
  const port = await freePort()
  const driver = spawn(executable, [`--port=${port}`], { stdio: 'ignore' })
  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, { method, body: JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`)
    return value
  }

  const options = { binary: process.env.GFX_WEBKIT ?? findMiniBrowser(), args: ['--automation'] }
  const capabilities = { alwaysMatch: { 'webkitgtk:browserOptions': options, timeouts: { script: 280_000 } } }
  let session
  for (let tries = 1; !session; tries++) {
    await new Promise((resolve) => setTimeout(resolve, 200))
    session = await send('POST', '', { capabilities }).catch((error) => {
      // The driver may not be listening yet.
      if (error instanceof TypeError && tries < 100) return undefined
      driver.kill()
      throw error
    })
  }
  const command = (path, body) => send('POST', `/${session.sessionId}/${path}`, body)
  const page = {
    goto: (url) => command('url', { url }),
    evaluate: (code, ...args) =>
      command('execute/sync', { script: `return (${code})${typeof code === 'string' ? '' : '(...arguments)'}`, args }),
    close() {},
  }
  return {
    newPage: async () => page,
    close: () => send('DELETE', `/${session.sessionId}`).finally(() => driver.kill()),
  }
}

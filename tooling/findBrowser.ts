import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright'

const DEBIAN_PACKAGE = 'chromium-headless-shell'
/** The headless shells come first: the snapshots' text was drawn by one. */
const NAMES = [
  ...['chromium-headless-shell', 'chrome-headless-shell'],
  ...['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'],
]
const PLAYWRIGHT = fileURLToPath(new URL('../node_modules/playwright/cli.js', import.meta.url))

const say = (text: string) => console.error(`[browser] ${text}`)

export function findOnPath(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

function run(command: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  // To stderr, so that a benchmark's own output stays clean.
  return spawnSync(command, args, { stdio: ['ignore', 2, 2], env }).status === 0
}

function installFromDebian(): string | undefined {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return undefined
  say(`No Chromium is on PATH or in GFX_CHROME. Installing Debian's ${DEBIAN_PACKAGE}.`)
  run('apt-get', 'update', '-qq')
  run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', DEBIAN_PACKAGE)
  return findOnPath(NAMES)
}

/** Playwright tells only where its full Chromium goes. The shell of the same revision is in a folder beside it. */
function playwrightShell(): string | undefined {
  const [, cache, revision] = /^(.*)chromium-(\d+)[\\/]/.exec(chromium.executablePath()) ?? []
  const folder = `${cache}chromium_headless_shell-${revision}`
  if (!existsSync(join(folder, 'INSTALLATION_COMPLETE'))) return undefined
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  const shell = files.find((file) => dirname(file) !== '.' && /headless[-_]shell(\.exe)?$/.test(file))
  return shell && join(folder, shell)
}

function downloadWithPlaywright(): string | undefined {
  say("No Chromium is on PATH or in GFX_CHROME. Downloading Playwright's headless shell.")
  run(process.execPath, PLAYWRIGHT, 'install', '--only-shell', 'chromium')
  return playwrightShell()
}

/** The path of a Chromium for the tests, which is installed if there is none. */
export function findChromium(): string {
  const named = process.env.GFX_CHROME
  if (named && !existsSync(named)) throw new Error(`GFX_CHROME is ${named}, but there is no such file.`)
  const path = named || findOnPath(NAMES) || playwrightShell() || installFromDebian() || downloadWithPlaywright()
  if (!path) throw new Error('No Chromium could be found or installed. Install one, and set GFX_CHROME to its path.')
  if (!process.env.GFX_CHROME_ANNOUNCED) say(`Using ${path}`)
  // Vitest reads its config once per project, and starts workers of its own.
  process.env.GFX_CHROME_ANNOUNCED = '1'
  return path
}

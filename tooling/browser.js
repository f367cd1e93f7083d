import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { brotliDecompressSync } from 'node:zlib'
import { chromium } from 'playwright'

const modules = fileURLToPath(new URL('../node_modules', import.meta.url))
const cache = join(modules, '.cache/gfx-chromium-147')

const CHROME_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe']
const CHROME_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
]

/** Snapshots are recorded with the pinned Chromium, which exists for Linux x64 only. */
export const usesPinnedChromium = !process.env.GFX_CHROME && process.platform === 'linux' && process.arch === 'x64'

export function findOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

function unpackPinnedChromium() {
  if (existsSync(cache)) return
  const staging = `${cache}-${process.pid}`
  const unpack = (name) => brotliDecompressSync(readFileSync(join(modules, '@sparticuz/chromium/bin', name)))
  mkdirSync(staging, { recursive: true })
  writeFileSync(join(staging, 'chromium'), unpack('chromium.br'), { mode: 0o755 })
  for (const archive of ['swiftshader.tar.br', 'al2023.tar.br']) {
    execFileSync('tar', ['-x', '-C', staging], { input: unpack(archive) })
  }
  renameSync(staging, cache)
}

/** Only these fonts exist for the browser, so that fallback glyphs are the same on every machine. */
function pinFonts() {
  const alias = (from, to) => `<alias><family>${from}</family><prefer><family>${to}</family></prefer></alias>`
  const file = join(cache, 'fonts.conf')
  const config = `<fontconfig><dir>${join(modules, 'dejavu-fonts-ttf/ttf')}</dir><cachedir>${join(cache, 'fonts')}</cachedir>
${alias('sans-serif', 'DejaVu Sans')}${alias('serif', 'DejaVu Serif')}${alias('monospace', 'DejaVu Sans Mono')}</fontconfig>`
  if (!existsSync(file) || readFileSync(file, 'utf8') !== config) writeFileSync(file, config)
  return file
}

export function launchOptions() {
  const args = [
    '--use-angle=swiftshader',
    '--enable-unsafe-swiftshader',
    // Compositing on an emulated GPU is several times slower than doing it in plain software.
    '--disable-gpu-compositing',
    '--disable-accelerated-2d-canvas',
    '--font-render-hinting=none',
    '--disable-lcd-text',
    '--disable-partial-raster',
  ]
  if (usesPinnedChromium) {
    unpackPinnedChromium()
    const env = { ...process.env, FONTCONFIG_FILE: pinFonts(), LD_LIBRARY_PATH: join(cache, 'lib') }
    return { executablePath: join(cache, 'chromium'), args, env }
  }
  const executablePath = process.env.GFX_CHROME ?? findOnPath(CHROME_NAMES) ?? CHROME_PLACES.find(existsSync)
  if (!executablePath) throw new Error('No Chrome or Chromium was found. Set GFX_CHROME to its path.')
  return { executablePath, args }
}

export function launch(extraArgs = []) {
  const options = launchOptions()
  return chromium.launch({ ...options, args: [...options.args, ...extraArgs] })
}

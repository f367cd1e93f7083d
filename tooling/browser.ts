import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright'
import { findChromium } from './findBrowser.ts'

const modules = fileURLToPath(new URL('../node_modules', import.meta.url))
const cache = join(modules, '.cache/gfx-browser')

/** Only these fonts exist for the browser, so that fallback glyphs are the same on every machine. */
function pinFonts() {
  const alias = (from, to) => `<alias><family>${from}</family><prefer><family>${to}</family></prefer></alias>`
  const file = join(cache, 'fonts.conf')
  const config = `<fontconfig><dir>${join(modules, 'dejavu-fonts-ttf/ttf')}</dir><cachedir>${join(cache, 'fonts')}</cachedir>
${alias('sans-serif', 'DejaVu Sans')}${alias('serif', 'DejaVu Serif')}${alias('monospace', 'DejaVu Sans Mono')}</fontconfig>`
  mkdirSync(cache, { recursive: true })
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
  return { executablePath: findChromium(), args, env: { ...process.env, FONTCONFIG_FILE: pinFonts() } }
}

export function launch(extraArgs = []) {
  const options = launchOptions()
  return chromium.launch({ ...options, args: [...options.args, ...extraArgs] })
}

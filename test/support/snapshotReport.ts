import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { REPORT } from './snapshots.ts'

export const setup = () => rmSync(REPORT, { recursive: true, force: true })

/** A page with before, after and difference for every snapshot that changed. */
export function teardown() {
  if (!existsSync(REPORT)) return
  const files = readdirSync(REPORT)
  const rows = files
    .filter((file) => file.endsWith('.after.png'))
    .map((file) => {
      const name = file.replace('.after.png', '')
      const cell = (kind) => (files.includes(`${name}.${kind}.png`) ? `<img src="${name}.${kind}.png" alt="">` : 'none')
      return `<h2>${name}</h2><div>${['before', 'after', 'difference'].map((kind) => `<p>${kind}<br>${cell(kind)}`).join('')}</div>`
    })
  const style =
    'body{font-family:sans-serif}div{display:grid;grid-template-columns:repeat(3,1fr);gap:1em}img{width:100%}'
  writeFileSync(
    `${REPORT}/index.html`,
    `<!doctype html><title>Changed snapshots</title><style>${style}</style>${rows.join('\n')}`,
  )
  console.log(`Changed snapshots: ${REPORT}/index.html`)
}

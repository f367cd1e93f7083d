// npm run build:site: turns public/ into site/, a folder for any static host. Needs the build.
import { execFileSync } from 'node:child_process'
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { catalog } from '../../dist/catalog.js'
import { definitions } from '../../dist/figures/list.js'

const escapeHtml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')

const card = ({ id, text }) => `<li><a href="set-up.html?figure=${id}">
  <img src="gfx-figures/posters/${id}.webp" alt="" loading="lazy"><b>${escapeHtml(text.title)}</b></a></li>`

rmSync('site', { recursive: true, force: true })
cpSync('public', 'site', { recursive: true })
cpSync('dist/embed', 'site/gfx-figures', { recursive: true })
for (const file of ['dist/reveal.js', 'dist/reveal.css', 'LICENSE'])
  cpSync(`node_modules/reveal.js/${file}`, `site/reveal/${basename(file)}`)

const gallery = readFileSync('public/index.html', 'utf8').replace(/<!-- figures of (\w+) -->/g, (_, chapter) =>
  definitions
    .filter((one) => one.chapter === chapter)
    .map(card)
    .join('\n'),
)
writeFileSync('site/index.html', gallery)

const figures = catalog.map(({ id, chapter, title, exercises, tour }, index) => {
  const { teaches, params } = definitions[index].text
  const labels = Object.fromEntries(Object.entries(params).map(([name, { label }]) => [name, label]))
  return { id, chapter, title, teaches, labels, exercises, stopCount: tour.length }
})
writeFileSync('site/figures.json', JSON.stringify(figures))

execFileSync('npx', ['storybook', 'build', '--quiet', '--output-dir', 'site/storybook'], {
  stdio: 'inherit',
  shell: process.platform === 'win32',
})

// dist/embed/gfx-figures.js. It must stay under 5 kB, so it imports no figure and no library.
import { needs, version } from 'gfx:files'
import { defineLazyElement, type FigureCode, type Mounted, type MountPoint } from './defineLazyElement'
import { fitFrames } from './fitFrames'
import { startEarly } from './ownWorker'
import { create, languageOf } from './placeholder'
import { watchForSlips } from './watchForSlips'

const folder = import.meta.url.replace(/[^/]*([?#].*)?$/, '')
const failures: Record<string, number | undefined> = {}
const asked = new Set<string>()
let respellings = 0

function urlOf(name: string): string {
  // Each bit of the count percent-encodes one letter. Servers read the same folder; browsers see new modules.
  const code = [...'figures'].map((letter, at) =>
    (respellings >> at) & 1 ? `%${letter.charCodeAt(0).toString(16)}` : letter,
  )
  return `${folder}${code.join('')}/${name}.js?${version}`
}

/** Asks for all of a figure's files at once, rather than for each when the one before names it. */
function preload(id: string, shared: string[], language?: string): void {
  for (const name of [...shared, `${id}.view`, ...(language ? [`common.${language}`, `${id}.${language}`] : [])]) {
    const href = urlOf(name === 'worker' ? `${id}.worker` : name)
    if (asked.has(href)) continue
    asked.add(href)
    // The frame can show before the rest has come.
    const fetchPriority = /stage|view/.test(name) ? 'low' : 'high'
    if (name === 'worker') startEarly(href)
    else document.head.append(create('link', { rel: 'modulepreload', href, fetchPriority }))
  }
}

async function importFigure(id: string, language?: string, query = ''): Promise<FigureCode> {
  const { mount, loadWords } = (await import(/* @vite-ignore */ urlOf(id) + query)) as {
    mount(element: MountPoint, embedUrl: string, view: Promise<unknown>): Mounted
    loadWords(language?: string): unknown
  }
  const rest = import(/* @vite-ignore */ urlOf(`${id}.view`) + query)
  // It may fail while the words are awaited, before anything else listens.
  rest.catch(() => {})
  // A frame that showed in English first would shift when its own words came.
  await Promise.all([loadWords(language), failures[id] && rest])
  // If the view fails, the element takes the frame down again, so the frame need not hear of it.
  return {
    rest,
    mount: (element) => mount(element, folder, new Promise((resolve) => void rest.then(resolve, () => {}))),
  }
}

/** Browsers remember that a module failed, so a retry needs new URLs: for the figure, and else for all that it imports. */
async function load(id: string, language?: string): Promise<FigureCode> {
  const failed = failures[id]
  const code = failed
    ? importFigure(id, language, `-${failed}`).catch(() => (respellings++, importFigure(id, language)))
    : importFigure(id, language)
  code.then(({ rest }) => rest).catch(() => (failures[id] = (failed ?? 0) + 1))
  return code
}

for (const [shared, ids] of Object.entries(needs)) {
  for (const id of ids.split(' ')) {
    defineLazyElement(id, { poster: `${folder}posters/${id}.webp` }, (element) => {
      const language = languageOf(element)
      const code = load(id, language)
      preload(id, shared.split(' '), language)
      return code
    })
  }
}
fitFrames()
watchForSlips(async (element) => {
  const { takeStrayTag } = (await import(/* @vite-ignore */ urlOf('stray-tags'))) as typeof import('./strayTags')
  takeStrayTag(element, Object.values(needs).join(' ').split(' '))
})

// dist/embed/gfx-figures.js. It must stay under 5 kB, so it imports no figure and no library.
import titles from 'gfx:titles'
import { defineLazyElement, type MountPoint, type Mount, type Mounted } from './defineLazyElement'
import { fitFrames } from './fitFrames'
import { watchForSlips } from './watchForSlips'

const folder = import.meta.url.replace(/[^/]*([?#].*)?$/, '')
const failures = new Map<string, number>()
let respellings = 0

async function importFigure(id: string, query = ''): Promise<Mount> {
  // Each bit of the count percent-encodes one letter. Servers read the same folder; browsers see new modules.
  const code = [...'figures'].map((letter, at) =>
    (respellings >> at) & 1 ? `%${letter.charCodeAt(0).toString(16)}` : letter,
  )
  const url = `${folder}${code.join('')}/${id}.js${query}`
  const { mount } = (await import(/* @vite-ignore */ url)) as {
    mount(element: MountPoint, embedUrl: string): Mounted
  }
  return (element) => mount(element, folder)
}

/** Browsers remember that a module failed, so a retry needs new URLs: for the figure, and else for all that it imports. */
async function load(id: string): Promise<Mount> {
  const failed = failures.get(id)
  try {
    if (!failed) return await importFigure(id)
    return await importFigure(id, `?retry=${failed}`).catch(() => (respellings++, importFigure(id)))
  } catch (error) {
    failures.set(id, (failed ?? 0) + 1)
    throw error
  }
}

for (const [id, title] of Object.entries(titles)) {
  defineLazyElement(id, { title, poster: `${folder}posters/${id}.webp` }, () => load(id))
}
fitFrames()
watchForSlips(async (element) => {
  const { takeStrayTag } = (await import(
    /* @vite-ignore */ `${folder}figures/stray-tags.js`
  )) as typeof import('./strayTags')
  takeStrayTag(element, Object.keys(titles))
})

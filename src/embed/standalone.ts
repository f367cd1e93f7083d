// dist/embed/gfx-figures.standalone.js: everything in one classic script.
import { definitions } from '../figures/list'
import { defineElement } from './defineElement'
import { fitFrames } from './fitFrames'

const folder = (document.currentScript as HTMLScriptElement | null)?.src.replace(/[^/]*([?#].*)?$/, '')

for (const definition of definitions) defineElement(definition, folder || undefined)
fitFrames()

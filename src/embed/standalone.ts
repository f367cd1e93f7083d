// dist/embed/gfx-figures.standalone.js: everything in one classic script.
import { definitions } from '../figures/list'
import { defineElement } from './defineElement'
import { explainSlip } from './explainSlip'
import { fitFrames } from './fitFrames'
import { defineProseElements } from './proseElements'
import { watchForSlips } from './watchForSlips'

const folder = (document.currentScript as HTMLScriptElement | null)?.src.replace(/[^/]*([?#].*)?$/, '')

for (const definition of definitions) defineElement(definition, folder || undefined)
defineProseElements()
fitFrames()
const ids = definitions.map(({ id }) => id)
watchForSlips((element) => explainSlip(element, ids))

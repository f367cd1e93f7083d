// The script of dist/embed/embed.html.
import titles from 'gfx:titles'
import { message, Phrase, suggesting } from '../i18n/phrases'
import { closestName, findName, plainName } from '../i18n/spelling'
import { addLoader } from './addLoader'
import type { MountPoint } from './defineLazyElement'
import { create } from './placeholder'

/** Added by share links, and by sites that track their own links. */
const NOT_SETTINGS = /^(figure|gfx|utm_.*|fbclid|gclid|wmode)$/i

// An address copied out of HTML source often keeps its &amp;.
const query = [...new URLSearchParams(location.search.replace(/&amp;/g, '&'))]
const valueOf = (name: string): string | undefined => query.find(([typed]) => plainName(typed) === name)?.[1].trim()
const tell = (data: object | string): void => void (parent !== window && parent.postMessage(data, '*'))

function showFigure(id: string): void {
  // Not as attributes: anyone can write an address, and `onclick` is an attribute too.
  const fromAddress = query.filter(([name]) => !NOT_SETTINGS.test(name.trim()))
  const element: MountPoint = Object.assign(document.createElement(`gfx-${id}`), { fromAddress })
  element.setAttribute('loading', 'eager')
  element.style.height = '100vh'
  document.title = titles[id]
  document.body.append(element)
  addLoader(() => complain(message('codeFailed')))
}

function complain({ english }: Phrase): void {
  document.body.append(create('p', { role: 'alert' }, english))
}

const ids = Object.keys(titles)
const typed = valueOf('figure')?.replace(/^gfx-/i, '')
const found = typed && findName(typed, ids)
// A frame cannot see the page around it, so it goes by the reader's own setting.
document.documentElement.style.colorScheme = /^(light|dark)$/.exec(valueOf('theme') ?? '')?.[0] ?? 'light dark'
document.body.style.margin = '0'
document.body.style.display = 'flow-root'
document.body.style.fontFamily = 'system-ui, sans-serif'
if (found) showFigure(found)
else if (typed) complain(suggesting(message('unknownFigure', { id: typed.slice(0, 80) }), closestName(typed, ids)))
else complain(message('noFigure', { id: 'shadow-map-demo' }))

addEventListener('gfx-answer', (event) => tell({ type: 'gfx-answer', ...(event as CustomEvent<object>).detail }))

/** The figure fills whatever height the frame has. This is the one that it would choose: see ui/styles/box.css. */
function preferredHeight(): number {
  const isBare = /^(false|none)$/i.test(valueOf('panels') ?? '')
  const least = isBare ? 0 : Math.min(Math.max(576, 1600 - 2 * innerWidth), 640)
  return Math.ceil(found ? Math.max(Math.min((2 * innerWidth) / 3, 736), least) : document.body.offsetHeight)
}

let told: number | undefined
new ResizeObserver(() => {
  const height = preferredHeight()
  if (innerWidth === 0 || height === told) return
  told = height
  tell({ type: 'gfx-resize', height })
  // Canvas reads either form, but Moodle and IMathAS only the text.
  tell({ subject: 'lti.frameResize', height })
  tell(JSON.stringify({ subject: 'lti.frameResize', height }))
}).observe(document.body)

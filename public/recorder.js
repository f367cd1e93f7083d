// Records a lecturer's own tour from the states of the figure on the set-up page.
import { create } from './create.js'

const [form, stage, list, preview] = ['recorder', 'stage', 'stops', 'preview'].map((id) => document.getElementById(id))

/** Attributes that belong to the whole figure, rather than to one stop. */
const OF_THE_FIGURE = ['theme', 'lang', 'panels']
const NOT_ON_A_TOUR = ['caption', 'ask', 'exercise']

const stopsByTag = new Map()
let codes

function currentStops() {
  const tag = stage.firstChild.localName
  if (!stopsByTag.has(tag)) stopsByTag.set(tag, [])
  return stopsByTag.get(tag)
}

/** The figure's own embed code already has the fewest attributes that give its state. */
function stateOf(figure) {
  const written = new DOMParser().parseFromString(figure.embedCode('html'), 'text/html').querySelector(figure.localName)
  const isAsking = written.hasAttribute('exercise')
  const kept = [...written.attributes].filter(
    ({ name }) => ![...OF_THE_FIGURE, ...NOT_ON_A_TOUR, isAsking && 'seed'].includes(name),
  )
  const { preset, step, state, controls, ...params } = Object.fromEntries(kept.map(({ name, value }) => [name, value]))
  return { preset, params, step, state, controls }
}

function item(stop, index) {
  const stops = currentStops()
  const button = (text, ariaLabel, change) =>
    create('button', { type: 'button', ariaLabel, onclick: () => (change(), showTour()) }, text)
  const raise = () => stops.splice(index - 1, 0, ...stops.splice(index, 1))
  const buttons = [
    ...(index > 0 ? [button('Earlier', `Move stop ${index + 1} earlier`, raise)] : []),
    button('Remove', `Remove stop ${index + 1}`, () => stops.splice(index, 1)),
  ]
  return create('li', {}, create('b', {}, stop.title ?? ''), ` ${stop.text ?? ''} `, ...buttons)
}

/** Lists the stops, and plays them in a second figure, which also writes their code. */
export async function showTour() {
  const stops = currentStops()
  const source = stage.firstChild
  list.replaceChildren(...stops.map(item))
  preview.replaceChildren()
  codes = undefined
  if (stops.length > 0) {
    const figure = preview.appendChild(create(source.localName))
    figure.setAttribute('tour', JSON.stringify(stops))
    for (const name of OF_THE_FIGURE)
      if (source.hasAttribute(name)) figure.setAttribute(name, source.getAttribute(name))
    await figure.settled()
    // Off the tour, the code holds no stop's params of its own.
    figure.stop = 0
    await figure.settled()
    // A later change may have taken its place.
    if (!figure.isConnected) return
    codes = Object.fromEntries(['iframe', 'html', 'jsx'].map((kind) => [kind, figure.embedCode(kind)]))
    figure.stop = stops.length
  }
  form.dispatchEvent(new Event('change', { bubbles: true }))
}

/** Undefined while there are no stops. */
export const tourCode = (kind) => codes?.[kind]

form.addEventListener('submit', async (event) => {
  event.preventDefault()
  const { heading, words } = Object.fromEntries(new FormData(form))
  const figure = stage.firstChild
  form.reset()
  await figure.settled()
  currentStops().push({ title: heading || undefined, text: words || undefined, ...stateOf(figure) })
  await showTour()
})

import { create } from './create.js'
import { showTour, tourCode } from './recorder.js'

const figures = await (await fetch('figures.json')).json()
const [picker, stage, settings, controls, kind, code, copied] = [
  'figure',
  'stage',
  'settings',
  'controls',
  'kind',
  'code',
  'copied',
].map((id) => document.getElementById(id))

async function showCode() {
  const figure = stage.firstChild
  await customElements.whenDefined(figure.localName)
  if (!figure.params) await figure.settled()
  code.value = tourCode(kind.value) ?? figure.embedCode(kind.value)
  copied.textContent = ''
}

function applySettings() {
  const figure = stage.firstChild
  const chosen = new FormData(settings)
  for (const name of ['controls', 'panels', 'theme', 'lang', 'exercise', 'caption']) {
    const value = chosen.getAll(name).join(' ') || (name === 'panels' ? 'false' : '')
    if (value) figure.setAttribute(name, value)
    else figure.removeAttribute(name)
  }
  void showTour()
}

function showFigure() {
  const { id, teaches, labels, exercises } = figures.find((one) => one.id === picker.value)
  history.replaceState(null, '', `?figure=${id}`)
  document.getElementById('teaches').textContent = teaches
  stage.replaceChildren(create(`gfx-${id}`))
  const tickBox = ([value, label]) =>
    create('label', {}, create('input', { type: 'checkbox', name: 'controls', value }), ` ${label}`)
  controls.replaceChildren(controls.firstElementChild, ...Object.entries(labels).map(tickBox))
  settings.elements.exercise.replaceChildren(
    new Option('None', ''),
    ...exercises.map((one) => new Option(one.ask.join(', '), one.id)),
  )
  applySettings()
}

for (const chapter of new Set(figures.map((one) => one.chapter))) {
  const options = figures.filter((one) => one.chapter === chapter).map(({ id, title }) => new Option(title, id))
  picker.append(create('optgroup', { label: chapter }, ...options))
}
const wanted = new URLSearchParams(location.search).get('figure')
picker.value = figures.some(({ id }) => id === wanted) ? wanted : 'shadow-map-demo'

picker.addEventListener('change', showFigure)
settings.addEventListener('input', applySettings)
settings.addEventListener('submit', (event) => event.preventDefault())
// Turning the view sends no event of the figure's own.
for (const type of ['pointerup', 'keyup', 'click', 'wheel', 'gfx-change'])
  stage.addEventListener(type, () => setTimeout(showCode))
for (const type of ['input', 'change']) addEventListener(type, () => setTimeout(showCode))
document.getElementById('copy').addEventListener('click', async () => {
  code.select()
  try {
    await navigator.clipboard.writeText(code.value)
    copied.textContent = 'Copied.'
  } catch {
    copied.textContent = 'The code is selected: copy it with Ctrl+C or ⌘C.'
  }
})
showFigure()
await showCode()

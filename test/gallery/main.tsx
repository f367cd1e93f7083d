import { createRoot } from 'react-dom/client'
import { flushSync } from 'react-dom'
import { componentName } from '../../src/core/define/defineFigure'
import '../../src/styles.css'
import '../../stories/font.css'

const modules = import.meta.glob('../../src/figures/*/*/{index,definition}.ts')
const load = (id, file) => modules[Object.keys(modules).find((path) => path.endsWith(`/${id}/${file}.ts`))]()
const root = createRoot(document.getElementById('root'))
let shown = 0

window.presetsOf = async (id) => Object.keys((await load(id, 'definition')).definition.presets)

window.stopsOf = async (id) => Object.keys((await load(id, 'definition')).definition.tour)

/** Lays out one figure per set of props, and resolves to their values once all have settled. */
window.show = async (id, states, width) => {
  const Figure = (await load(id, 'index'))[componentName(id)]
  const handles = []
  const style = { display: 'inline-flex', flexWrap: 'wrap', gap: 8, alignItems: 'start', maxWidth: width }
  flushSync(() =>
    root.render(
      <div id="sheet" key={shown++} style={style}>
        {states.map(({ stop, ...props }, index) => (
          <Figure
            key={index}
            loading="eager"
            ref={(handle) => void (handles[index] = handle)}
            {...(stop && { tour: true })}
            {...props}
          />
        ))}
      </div>,
    ),
  )
  states.forEach(({ stop }, index) => stop && (handles[index].stop = stop))
  window.settled = () => Promise.all(handles.map((handle) => handle.settled()))
  await Promise.all([window.settled(), document.fonts.ready])
  return handles.map((handle) => handle.values)
}

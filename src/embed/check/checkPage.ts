// The script of dist/embed/check.html. `?only=ray-tree,path-tracer` checks those alone.
import { version } from 'gfx:files'
import titles from 'gfx:titles'
import { addLoader } from '../addLoader'
import { create } from '../placeholder'
import styles from './check.css?inline'
import { checkFigure, type Verdict } from './checkFigure'
import { describeDevice } from './describeDevice'
import references from './references.json'

const status = document.querySelector('[role="status"]')!
const progress = document.querySelector('progress')!
const report = document.querySelector('textarea')!
const bench = document.getElementById('bench')!

function showFault(id: string, { note, picture }: Verdict): void {
  const words = create('p', {}, create('b', {}, `${titles[id]}: `), note)
  const item = document.querySelector('ul')!.appendChild(create('li', {}, words))
  if (!picture) return
  words.append('. Here it is as drawn, and beside it the figure’s poster.')
  const copy = create('canvas', {
    width: picture.width,
    height: picture.height,
    role: 'img',
    ariaLabel: 'As drawn here',
  })
  copy.getContext('2d')!.drawImage(picture, 0, 0)
  item.append(copy, create('img', { src: `posters/${id}.webp`, alt: 'Its poster' }))
}

async function checkAll(): Promise<void> {
  const only = new URLSearchParams(location.search).get('only')?.split(',')
  const ids = Object.keys(titles).filter((id) => only?.includes(id) ?? true)
  const verdicts: Record<string, Verdict> = {}
  // It grows as it goes, so that there is something to paste even if the page hangs.
  report.value = [`gfx-figures, build ${version}`, ...describeDevice(), ''].join('\n')
  for (const [index, id] of ids.entries()) {
    status.textContent = `Drawing ${index + 1} of ${ids.length}: ${titles[id]}`
    report.value += `\n${id}: `
    const start = performance.now()
    const verdict = (verdicts[id] = await checkFigure(id, (references as Record<string, string[]>)[id] ?? [], bench))
    const seconds = ((performance.now() - start) / 1000).toFixed(1)
    report.value += `${verdict.isRight ? 'right' : 'WRONG'}, ${seconds} s, ${verdict.note}`
    if (!verdict.isRight) showFault(id, verdict)
    progress.value = (index + 1) / ids.length
  }
  bench.replaceChildren()
  const wrong = ids.filter((id) => !verdicts[id].isRight).length
  status.textContent = wrong
    ? `${wrong} of ${ids.length} figures are not right here.`
    : `All ${ids.length} figures are right here.`
  report.value = `${status.textContent}\n${report.value}`
  Object.assign(window, { gfxVerdicts: verdicts })
}

const sheet = new CSSStyleSheet()
sheet.replaceSync(styles)
document.adoptedStyleSheets = [sheet]
document.querySelector('button')!.onclick = () => {
  // Selected too, for pages that may not write to the clipboard.
  report.select()
  navigator.clipboard?.writeText(report.value).catch(() => {})
}
addLoader(() => (status.textContent = 'The figures’ script could not be downloaded.'))
void checkAll()

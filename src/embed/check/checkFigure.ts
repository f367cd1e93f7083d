import type { FigureHandle } from '../../core/state/figureRef'
import { compare, ONE_SIZE, thumbnailOf } from './thumbnail'

const PATIENCE_MS = 180_000

export interface Verdict {
  isRight: boolean
  /** For the report. */
  note: string
  /** Of each canvas, in order. */
  thumbnails: string[]
  /** The one that is furthest from its reference. */
  picture?: HTMLCanvasElement
}

async function draw(figure: HTMLElement & FigureHandle): Promise<void> {
  await figure.settled()
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(ONE_SIZE)
  figure.shadowRoot!.adoptedStyleSheets.push(sheet)
  // Resize observers report just after the first frame's callbacks.
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame)
  await figure.settled()
}

function judge(figure: HTMLElement, references: string[]): Verdict {
  const shadow = figure.shadowRoot!
  if (figure.dataset.state !== 'ready') {
    const reason = shadow.querySelector('[role="alert"], .gfx-poster [role="status"]')?.textContent
    return { isRight: false, note: `not drawn: ${reason ?? 'it took too long'}`, thumbnails: [] }
  }
  const canvases = [...shadow.querySelectorAll('canvas')]
  const thumbnails = canvases.map(thumbnailOf)
  if (thumbnails.length !== references.length)
    return { isRight: false, note: `${thumbnails.length} pictures in place of ${references.length}`, thumbnails }
  const gaps = thumbnails.map((thumbnail, at) => ({ ...compare(thumbnail, references[at]), at }))
  const [furthest] = gaps.sort((a, b) => Number(a.isAlike) - Number(b.isAlike) || b.worst - a.worst)
  if (!furthest) return { isRight: true, note: 'needs no GPU', thumbnails }
  const note = `picture ${furthest.at + 1} is off by ${furthest.mean.toFixed(1)} on average and ${furthest.worst} at most`
  return { isRight: furthest.isAlike, note, thumbnails, picture: canvases[furthest.at] }
}

/** Draws a figure in its default state. Its verdict's picture lasts until the bench is used again. */
export async function checkFigure(id: string, references: string[], bench: HTMLElement): Promise<Verdict> {
  await customElements.whenDefined(`gfx-${id}`)
  const figure = document.createElement(`gfx-${id}`) as HTMLElement & FigureHandle
  figure.setAttribute('theme', 'light')
  bench.replaceChildren(figure)
  await Promise.race([draw(figure), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))])
  return judge(figure, references)
}

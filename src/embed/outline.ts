import type { Definition, Layout } from '../core/define/defineFigure'

/** What an element knows of its figure before any of the figure's code is there. */
export interface Outline {
  title: string
  layout: Layout
  /** About how many em the header, steps, controls and caption take, in a wide figure and in a narrow one. */
  rest: [number, number]
  poster?: string
}

export function outlineOf({ text, layout, steps, drawers, presets }: Definition): Outline {
  const letters = text.hint.length + text.presets[Object.keys(presets)[0]].caption.length
  const [wideBar, narrowBar] = steps ? [3.45, drawers ? 5.7 : 3.45] : drawers ? [2.15, 2.15] : [0, 0]
  const rest = [10.7 + wideBar + 1.4 * Math.ceil(letters / 122), 22.3 + narrowBar + 1.4 * Math.ceil(letters / 46)]
  return { title: text.title, layout, rest: rest.map((em) => Math.round(em * 10) / 10) as Outline['rest'] }
}

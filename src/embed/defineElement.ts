import type { Definition } from '../figure/defineFigure'
import { defineLazyElement } from './defineLazyElement'
import { mountFigure } from './mountFigure'

/** Defines the custom element `<gfx-id>` for a figure. `embedUrl` is the folder that "Copy embed code" points to. */
export function defineElement(figure: { id: string }, embedUrl?: string): void {
  const definition = figure as Definition
  const { id, text, layout, poster } = definition
  defineLazyElement(
    id,
    { title: text.title, layout, poster },
    async () => (host) => mountFigure(definition, host, embedUrl),
  )
}

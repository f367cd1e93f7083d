import type { Definition } from '../core/define/defineFigure'
import { defineLazyElement } from './defineLazyElement'
import { mountFigure } from './mountFigure'

/** Defines the custom element `<gfx-id>` for a figure. `embedUrl` is the folder that "Copy embed code" points to. */
export function defineElement(figure: { id: string }, embedUrl?: string): void {
  const definition = figure as Definition
  const outline = { title: definition.text.title, poster: definition.poster }
  defineLazyElement(definition.id, outline, async () => ({
    mount: (element) => mountFigure(definition, element, embedUrl),
  }))
}

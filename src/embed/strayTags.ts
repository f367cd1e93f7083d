// What the loader fetches for a `gfx-` tag that names no figure: the prose elements, or else a word about the slip.
import { explainSlip } from './explainSlip'
import { defineProseElements } from './proseElements'

export function takeStrayTag(element: Element, ids: string[]): void {
  defineProseElements()
  if (!element.matches(':defined')) explainSlip(element, ids)
}

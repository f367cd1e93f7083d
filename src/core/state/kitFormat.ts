// The kit's `fixed(x)` takes no language and is no hook, so the kit's `useFigure` tells it which figure is rendering.
import { formatOf, type Format } from '../../i18n/format'
import { ENGLISH } from '../../i18n/language'
import { useLanguage } from '../../i18n/useLanguage'
import { useFigure as useLiveFigure, type LiveFigure } from './useFigure'

let latest: Format = formatOf(ENGLISH)

/** For a figure's view: `useFigure<typeof definition>()`. */
export function useFigure<D>(): LiveFigure<D> {
  const figure = useLiveFigure<D>()
  latest = formatOf(useLanguage())
  return figure
}

/** A number in the language of the figure that last called `useFigure`, whose own `fixed` is always right. */
export const fixed = (value: number, decimals?: number): string => latest.fixed(value, decimals)

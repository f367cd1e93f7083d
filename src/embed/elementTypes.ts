import type { DetailedHTMLProps, HTMLAttributes } from 'react'
import type { TypesOf } from '../core/define/defineFigure'
import type { Answer } from '../core/exercise/answers'
import type { FigureHandle } from '../core/state/figureRef'

interface FigureEventMap<D> extends HTMLElementEventMap {
  'gfx-change': CustomEvent<TypesOf<D>['params']>
  'gfx-values': CustomEvent<TypesOf<D>['values']>
  'gfx-answer': CustomEvent<Answer>
  'gfx-stop': CustomEvent<number>
  'gfx-error': CustomEvent<Error>
}

/** The custom element of the figure whose definition is `D`. */
export type FigureElement<D> = ElementMembers<D> &
  Omit<TypesOf<D>['params'], keyof ElementMembers<D>> & { preset: TypesOf<D>['preset']; step?: number }

interface ElementMembers<D>
  extends HTMLElement, Omit<FigureHandle<TypesOf<D>['params'], TypesOf<D>['values']>, 'params'> {
  /** Undefined until the figure's code has loaded. */
  readonly params: TypesOf<D>['params'] | undefined
  addEventListener<Type extends keyof FigureEventMap<D>>(
    type: Type,
    listener: (event: FigureEventMap<D>[Type]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void
}

/** Its props in JSX, given its attributes. */
export type FigureElementProps<D, Attributes> = Omit<
  DetailedHTMLProps<HTMLAttributes<FigureElement<D>>, FigureElement<D>>,
  keyof Attributes
> &
  Attributes

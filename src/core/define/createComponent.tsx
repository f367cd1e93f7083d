import { Children, type ComponentType, type CSSProperties, type ReactElement, type ReactNode, type Ref } from 'react'
import type { Answer } from '../exercise/answers'
import { OutsideCanvas } from '../frame/OutsideCanvas'
import type { Panel, Theme } from '../params/commonProps'
import { componentName, type Definition, type TypesOf } from './defineFigure'
import { Figure } from '../frame/Figure'
import type { FigureHandle } from '../state/figureRef'
import type { AnyParams } from '../params/params'
import type { OwnStop } from '../tour/stops'

/** Props may be readonly, and a vector may be any array of numbers: lengths are checked when the figure runs. */
export type Loose<T> = T extends Blob | string | number | boolean | null | undefined
  ? T
  : T extends readonly (infer Item)[]
    ? readonly Loose<Item>[]
    : { [Key in keyof T]: Loose<T[Key]> }

export interface CommonProps<Params, PresetId, Values> {
  /** A named state with a caption. Explicit params override it. */
  preset?: PresetId
  /** The step shown first, from 1; by default the last. */
  step?: number
  /** A saved state, as written by "Copy embed code". It holds the camera. */
  state?: string
  /** Which controls show. */
  controls?: boolean | readonly (keyof Params & string)[]
  /** Which parts of the frame show; `false` leaves the bare picture. `true` or `readouts` opens Details. */
  panels?: boolean | readonly Panel[]
  caption?: string
  /** `true` starts on the tour, `false` hides its button, and a list of stops starts on your own. */
  tour?: boolean | readonly OwnStop<Loose<Params>, PresetId>[]
  theme?: Theme
  lang?: string
  loading?: 'lazy' | 'eager'
  /** The URL of a picture to show until the figure is drawn. */
  poster?: string
  /** Makes the figure an exercise: these values stay hidden until the student has answered. */
  ask?: readonly (keyof Values & string)[]
  /** The id of one of the figure's ready exercises. */
  exercise?: string
  /** Gives each student other numbers: any number or text. */
  seed?: number | string
  /** How far an answer may be off, relative to the right one: by default 0.01. */
  answerTolerance?: number
  id?: string
  className?: string
  style?: CSSProperties
  /** Called when the reader, `set` or `reset` changes the params. */
  onChange?(params: Params): void
  onValues?(values: Values): void
  onAnswer?(answer: Answer): void
  /** Called with the tour's new stop, from 1, or with 0 on leaving the tour. */
  onStop?(stop: number): void
  onError?(error: Error): void
  ref?: Ref<FigureHandle<Params, Values>>
}

export type PropsOf<D> = Partial<Loose<Omit<TypesOf<D>['params'], 'seed'>>> &
  CommonProps<TypesOf<D>['params'], TypesOf<D>['preset'], TypesOf<D>['values']>

export interface ChildrenProps {
  /** R3F elements whose meshes take the place of the figure's own objects. */
  children?: ReactNode
}

const ROOT_PROP = /^(id|className|style|(data|aria)-.*)$/

/** Makes a figure's React component. With `SceneReader`, its children become its scene. */
export function createComponent<D extends { id: string }, Extra = object>(
  definition: D,
  SceneReader?: ComponentType<{ children: ReactNode }>,
): (props: PropsOf<D> & Extra) => ReactElement {
  function Component(props: PropsOf<D> & Extra): ReactElement {
    const { ref, onChange, onValues, onAnswer, onStop, onError, children, ...rest } = props as PropsOf<Definition> & {
      children?: ReactNode
    }
    const entries = Object.entries(rest as AnyParams).filter(([, value]) => value !== undefined)
    return (
      <OutsideCanvas name={Component.displayName}>
        <Figure
          definition={definition as unknown as Definition}
          input={Object.fromEntries(entries.filter(([name]) => !ROOT_PROP.test(name)))}
          rootProps={Object.fromEntries(entries.filter(([name]) => ROOT_PROP.test(name)))}
          events={{ onChange, onValues, onAnswer, onStop, onError }}
          ref={ref as Ref<FigureHandle>}
        >
          {SceneReader && Children.toArray(children).length > 0 && <SceneReader>{children}</SceneReader>}
        </Figure>
      </OutsideCanvas>
    )
  }
  Component.displayName = componentName(definition.id)
  return Component
}

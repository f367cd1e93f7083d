import type { Definition } from '../core/define/defineFigure'
import { COMMON_NAMES } from '../core/params/commonProps'
import { isSame, type AnyParams } from '../core/params/params'
import { FigureStore } from '../core/state/FigureStore'
import type { MountPoint } from './defineLazyElement'
import { readAttributes } from './readAttributes'

/** An element's props: its attributes, and its properties, which Vue and React set. Of the two, the later one wins. */
export class ElementSettings {
  private readonly known: string[]
  private readonly names: string[]
  private readonly properties: AnyParams = {}
  private attributes: AnyParams

  constructor(
    private readonly element: MountPoint,
    private readonly definition: Definition,
  ) {
    this.known = [...new Set([...Object.keys(definition.params), ...COMMON_NAMES])]
    this.attributes = readAttributes(element, this.known)
    this.names = this.known.filter((name) => !(name in Object.getPrototypeOf(element)))
    // What a script set before the figure's code was there.
    for (const name of this.names) if (Object.hasOwn(element, name)) this.note(name, Reflect.get(element, name))
  }

  read(): AnyParams {
    const attributes = readAttributes(this.element, this.known)
    for (const name in this.properties) if (attributes[name] !== this.attributes[name]) delete this.properties[name]
    this.attributes = attributes
    return { ...attributes, ...this.properties }
  }

  defineProperties({ setup }: FigureStore, update: () => void): void {
    for (const name of this.names) {
      const isLive = name in this.definition.params || name === 'preset' || name === 'step'
      Object.defineProperty(this.element, name, {
        configurable: true,
        get: () => {
          const { params, preset, step } = setup.getState()
          return isLive ? { preset, step, ...params }[name] : this.read()[name]
        },
        set: (value: unknown) => {
          const isRepeat = isSame(this.read()[name], value)
          this.note(name, value)
          update()
          // A prop that stays the same changes nothing, but an assignment must undo what the reader has done since.
          if (isRepeat && isLive && value !== undefined) setup.set({ [name]: value })
        },
      })
    }
  }

  /** Frameworks take a prop away by setting it to null or undefined, and that hides an attribute of theirs too. */
  private note(name: string, value: unknown): void {
    this.properties[name] = value === null && this.definition.params[name]?.default !== null ? undefined : value
  }
}

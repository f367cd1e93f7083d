import type { ReactElement } from 'react'
import { readNumber, useFigure, useStore } from '#core'
import { Slider, Toggle } from '#ui'
import type { definition } from './definition'
import type { Shaders } from './link'
import { ownUniforms } from './model'

/** Long arrays would give hundreds. `uniforms` can set the rest. */
const MOST_UNIFORMS = 40

function typedNumber(typed: number | string): number | string {
  try {
    return readNumber(typed)
  } catch {
    // The param's own check then says what is wrong with it.
    return typed
  }
}

/** A control for each number of each uniform that the figure does not supply. */
export function Sliders({ shaders }: { shaders: Shaders }): ReactElement | null {
  const { params, labels } = useFigure<typeof definition>()
  const { setup } = useStore()
  const own = ownUniforms(shaders, params.uniforms).slice(0, MOST_UNIFORMS)
  if (own.length === 0) return null
  return (
    <div className="gfx-controls" role="group" aria-label={labels.uniforms}>
      {own.flatMap(({ name, type, value, initial, range }) => {
        const write = (next: unknown): boolean => setup.edit({ uniforms: { ...params.uniforms, [name]: next } })
        const isWhole = /^[iu]/.test(type)
        const [min, max] = range ?? [
          Math.min(0, ...initial.map((start) => 2 * start)),
          Math.max(isWhole ? 10 : 1, ...initial.map((start) => 2 * start)),
        ]
        const step = isWhole ? 1 : 10 ** Math.floor(Math.log10((max - min) / 50))
        return value.map((component, at) => {
          const about = {
            name: `uniforms.${name}`,
            label: value.length > 1 ? `${name}.${'xyzw'[at]}` : name,
            help: `uniform ${type} ${name}`,
          }
          if (type === 'bool') return <Toggle key={name} {...about} value={component !== 0} onChange={write} />
          const onChange = (typed: number | string): boolean =>
            write(
              value.length > 1
                ? value.map((old, index) => (index === at ? typedNumber(typed) : old))
                : typedNumber(typed),
            )
          return <Slider key={about.label} {...about} {...{ min, max, step, onChange }} value={component} />
        })
      })}
    </div>
  )
}

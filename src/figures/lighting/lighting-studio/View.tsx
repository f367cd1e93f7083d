import { useMemo, useState, type ReactElement } from 'react'
import type { PerspectiveCamera, WebGLRenderTarget } from 'three'
import { useFigure } from '#core'
import { fill } from '#i18n'
import type { Vec2, Vec3 } from '#math'
import { cameraAt, createTarget, useProjection, Viewport, type PassData } from '#stage'
import { Aside, Formula, Note, Overlay, Pictures, Readout, Section, Split, tex } from '#ui'
import type { definition } from './definition'
import type { Light } from './model'
import { shadowsFor, studioPass, TILE } from './passes'
import { Rig } from './Rig'

const EYE: Vec3 = [0, 0.25, 6]
const SUM = tex`I = I_a + \sum_i I_i`
const portrait = (aspect: number): PerspectiveCamera => cameraAt(EYE, [0, 0, 0], 1.18, aspect)

/** Holds an object's identity for as long as its content stays, so that one light's change redraws only its own pictures. */
function useSameContent<T>(value: T): T {
  const json = JSON.stringify(value)
  return useMemo(() => JSON.parse(json) as T, [json])
}

function Thirds(): ReactElement {
  const { width, height } = useProjection()
  const lines = ([x, y]: Vec2): string => `M${x} 0V${height}M0 ${y}H${width}`
  return (
    <Overlay>
      <path
        d={[1, 2].map((third) => lines([(third * width) / 3, (third * height) / 3])).join('')}
        stroke="#fff"
        opacity={0.55}
      />
    </Overlay>
  )
}

function LightAlone({
  light: given,
  shadowsOf,
  atlas,
}: {
  light: Light
  shadowsOf(light: Light): PassData[]
  atlas: WebGLRenderTarget
}): ReactElement {
  const { params, result, labels, set, short } = useFigure<typeof definition>()
  const light = useSameContent(given)
  const { name, reading } = light
  const own = useMemo(
    () => studioPass([light], result.parts, { ambient: 0, haze: params.haze, compare: false }, atlas),
    [light, result.parts, params.haze, atlas],
  )
  const passes = useMemo(
    () => (light.intensity > 0 ? [...shadowsOf(light), own] : [{ ...own, commands: own.commands.slice(0, 2) }]),
    [light, shadowsOf, own],
  )
  return (
    <div>
      <Viewport description={fill(labels.alone, { light: labels[name] })} camera={portrait} passes={passes} />
      <button
        type="button"
        className="gfx-term"
        aria-pressed={params.solo === name}
        onClick={() => set({ solo: params.solo === name ? 'none' : name, selected: name })}
      >
        {labels[name]} <b>{short(reading, 2)}</b>
      </button>
    </div>
  )
}

export function View(): ReactElement {
  const { params, result, labels, fixed, short } = useFigure<typeof definition>()
  const { solo, haze, compare } = params
  const { parts, keyToFill, stops } = result
  const [atlas] = useState(() => createTarget('shadowAtlas', 3 * TILE, 2 * TILE))
  const shadowsOf = useMemo(() => shadowsFor(parts, atlas), [parts, atlas])
  const lit = result.lights.filter(({ intensity }) => intensity !== 0)
  const shown = useSameContent(lit.filter(({ name }) => solo === 'none' || solo === name))
  const ambient = solo === 'none' ? params.ambient : 0
  const passes = useMemo(
    () => [...shown.flatMap(shadowsOf), studioPass(shown, parts, { ambient, haze, compare }, atlas)],
    [shadowsOf, shown, parts, ambient, haze, compare, atlas],
  )
  return (
    <>
      <Pictures>
        <Viewport main description={labels.scene} camera={portrait} passes={passes}>
          {params.showThirds && <Thirds />}
          {compare && <Split left={labels.ambient} right={labels.lights} />}
        </Viewport>
        <Rig eye={EYE} />
      </Pictures>
      <Aside>
        <Section title={labels.eachLight} grow={1}>
          <div className="gfx-thumbnails">
            {result.lights.map((light) => (
              <LightAlone key={light.name} light={light} shadowsOf={shadowsOf} atlas={atlas} />
            ))}
          </div>
        </Section>
        <Section width={11}>
          <Formula of={SUM} />
          <Readout label={labels.ratio}>{keyToFill ? `${short(keyToFill, 1)} : 1` : '–'}</Readout>
          <Readout label={labels.stops}>{stops === null ? '–' : fixed(stops, 1)}</Readout>
          <Note>{labels.linear}</Note>
        </Section>
      </Aside>
    </>
  )
}

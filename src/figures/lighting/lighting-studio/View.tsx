import type { ReactElement } from 'react'
import type { PerspectiveCamera, WebGLRenderTarget } from 'three'
import { useFigure } from '#core'
import { fill } from '#i18n'
import type { Vec2, Vec3 } from '#math'
import { cameraAt, useProjection, useTarget, Viewport } from '#stage'
import { Aside, Formula, Headline, Note, Overlay, Pictures, Readout, Section, Split, tex, Value } from '#ui'
import type { definition } from './definition'
import type { Light } from './model'
import { Rig } from './Rig'
import { StudioPasses, TILE } from './StudioPasses'

const EYE: Vec3 = [0, 0.25, 6]
const SUM = tex`I = I_a + \sum_i I_i`
const portrait = (aspect: number): PerspectiveCamera => cameraAt(EYE, [0, 0, 0], 1.3, aspect)
const closeOnEyes = (aspect: number): PerspectiveCamera => cameraAt(EYE, [-0.13, 0.4, 0.5], 0.5, aspect)
/** Just enough ambient light to show the outline of what a lone light misses. */
const WORK_LIGHT = 0.04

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

/** At a set strength, so that a weak, negative or unlit lamp still shows where its light falls. */
function LightAlone({ light, atlas }: { light: Light; atlas: WebGLRenderTarget }): ReactElement {
  const { params, result, labels, set, short } = useFigure<typeof definition>()
  const { name, reading } = light
  const isOff = light.intensity === 0
  const isForEyes = light.link === 'eyes' && result.parts.groups.eyes.length > 0
  // A light from behind only grazes what the camera sees, and needs far more to show.
  const intensity = light.position[2] < 0 ? 8 : 1
  const choose = (): void =>
    set({ selected: name, ...(isOff ? { [`${name}Intensity`]: 1 } : { solo: params.solo === name ? 'none' : name }) })
  return (
    <div>
      <Viewport description={fill(labels.alone, { light: labels[name] })} camera={isForEyes ? closeOnEyes : portrait}>
        <StudioPasses lights={[{ ...light, intensity }]} atlas={atlas} ambient={WORK_LIGHT} />
      </Viewport>
      <button type="button" className="gfx-term" aria-pressed={params.solo === name} onClick={choose}>
        {labels[name]} {isOff ? <span data-tone="muted">{labels.off}</span> : <b>{short(reading, 2)}</b>}
      </button>
    </div>
  )
}

export function View(): ReactElement {
  const { params, result, labels, fixed, short } = useFigure<typeof definition>()
  const { solo, compare } = params
  const { keyToFill, stops } = result
  const atlas = useTarget('shadowAtlas', 3 * TILE, 2 * TILE)
  const shown = result.lights.filter(({ name, intensity }) => intensity !== 0 && (solo === 'none' || solo === name))
  return (
    <>
      <Pictures>
        <Viewport main description={labels.scene} camera={portrait}>
          <StudioPasses lights={shown} atlas={atlas} ambient={solo === 'none' ? params.ambient : 0} compare={compare} />
          {params.showThirds && <Thirds />}
          {compare && <Split left={labels.ambient} right={labels.lights} />}
        </Viewport>
        <Rig eye={EYE} />
      </Pictures>
      <Headline>
        {labels.key} <Value tone="light">{short(result.readings[0], 2)}</Value> : {labels.fill}{' '}
        <Value tone="light">{short(result.readings[1], 2)}</Value>{' '}
        {keyToFill ? <b>= {short(keyToFill, 1)} : 1</b> : labels.noRatio}
      </Headline>
      <Aside>
        <Section title={labels.eachLight}>
          <div className="gfx-thumbnails">
            {result.lights.map((light) => (
              <LightAlone key={light.name} light={light} atlas={atlas} />
            ))}
          </div>
        </Section>
        <Section>
          <Formula of={SUM} />
          <Readout label={labels.ratio}>{keyToFill ? `${short(keyToFill, 1)} : 1` : '–'}</Readout>
          <Readout label={labels.stops}>{stops === null ? '–' : fixed(stops, 1)}</Readout>
          <Note>{labels.linear}</Note>
        </Section>
      </Aside>
    </>
  )
}

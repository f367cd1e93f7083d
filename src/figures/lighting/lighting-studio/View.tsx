import type { ReactElement } from 'react'
import type { PerspectiveCamera, WebGLRenderTarget } from 'three'
import { useFigure } from '#core'
import { fill } from '#i18n'
import type { Vec2, Vec3 } from '#math'
import { cameraAt, Pass, useProjection, useTarget, Viewport } from '#stage'
import { Aside, Formula, Headline, Note, Overlay, Pictures, Readout, Section, Split, tex, Value } from '#ui'
import type { definition } from './definition'
import type { Light } from './model'
import { Rig } from './Rig'
import { ClearToBlack, StudioPasses, TILE } from './StudioPasses'

const EYE: Vec3 = [0, 0.25, 6]
const SUM = tex`I = I_a + \sum_i I_i`
const portrait = (aspect: number): PerspectiveCamera => cameraAt(EYE, [0, 0, 0], 1.18, aspect)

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

function LightAlone({ light, atlas }: { light: Light; atlas: WebGLRenderTarget }): ReactElement {
  const { params, labels, set, short } = useFigure<typeof definition>()
  const { name, reading } = light
  return (
    <div>
      <Viewport description={fill(labels.alone, { light: labels[name] })} camera={portrait}>
        {light.intensity > 0 ? (
          <StudioPasses lights={[light]} atlas={atlas} />
        ) : (
          <Pass id="shade">
            <ClearToBlack />
          </Pass>
        )}
      </Viewport>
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

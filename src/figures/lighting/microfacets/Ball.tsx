import type { ReactElement } from 'react'
import { CircleGeometry } from 'three'
import { part } from '#assets'
import { useFigure } from '#core'
import { clamp, degrees, radians, type Vec2 } from '#math'
import { AlphaBlend, Draw, flatCamera, Gl, Handle, Pass, surfaceProgram, Viewport } from '#stage'
import ballFragment from './ball.frag.glsl'
import { MATERIALS } from './brdf'
import type { definition } from './definition'
import { params as specs } from './params'
import { SkyPasses, type SkyMaps } from './skyPasses'

const ballProgram = surfaceProgram('ball', ballFragment, ['isGgx', 'term', 'lighting', 'showsFacets'])
const camera = flatCamera([-1.1, 1.1], [-1.1, 1.1])
const disc = new CircleGeometry(1.02, 48)
/** The plane of the eye, the normal and the light crosses the picture this way. */
const TOWARDS: Vec2 = [0.8, 0.6]
const MOST_MAGNIFICATION = 90
/** The sRGB of the furnace's sky, and of the dark behind a lamp-lit ball. */
const BACKGROUNDS = { lamp: [0.07, 0.08, 0.11], furnace: [0.9063, 0.9063, 0.9063] }

/** The ball, seen from far along +z. P is where its normal makes `viewAngle` with the eye. */
export function Ball({ maps }: { maps: SkyMaps }): ReactElement {
  const { params, labels, set, short } = useFigure<typeof definition>()
  const { halfAngle, viewAngle, zoom, term, lighting } = params
  const onBall = (angle: number): Vec2 => TOWARDS.map((one) => one * Math.sin(radians(angle))) as Vec2
  const phase = 2 * (halfAngle + viewAngle)
  const magnification = MOST_MAGNIFICATION ** zoom
  // P stays in sight, and drifts to the middle as the ball grows.
  const shown = onBall(viewAngle).map((one) => one * (1 - zoom)) as Vec2
  const centre = onBall(viewAngle).map((one, axis) => one - shown[axis] / magnification) as Vec2
  const facetShare = term === 'all' ? clamp((magnification - 4) / 10, 0, 1) : 0
  const background = term === 'all' && lighting !== 'environment' ? BACKGROUNDS[lighting] : undefined

  /** The light stays where it is, so H turns against the normal. */
  function moveProbe([x, y]: number[]): void {
    const angle = clamp(Math.round(degrees(Math.asin(clamp(x * TOWARDS[0] + y * TOWARDS[1], -1, 1)))), -89, 89)
    set({ viewAngle: angle, halfAngle: clamp(halfAngle + viewAngle - angle, -89, 89) })
  }
  return (
    <Viewport main description={labels.ball} camera={camera} probe={shown}>
      <SkyPasses maps={maps} />
      <Pass id="shade">
        {background && <Gl.ClearColor color={[...background, 1] as [number, number, number, number]} />}
        <Gl.Clear color />
        <AlphaBlend />
        <Draw
          name="ball"
          parts={[
            part(disc, undefined, {
              at: [-centre[0] * magnification, -centre[1] * magnification, 0],
              scale: magnification,
            }),
          ]}
          program={ballProgram}
          uniforms={{
            ...{ ...MATERIALS[params.material], alpha: params.alpha, centre, magnification, facetShare },
            isGgx: params.distribution === 'ggx',
            term: specs.term.options.indexOf(term),
            lighting: specs.lighting.options.indexOf(lighting),
            showsFacets: facetShare > 0,
            toLight: [...onBall(phase), Math.cos(radians(phase))],
            prefiltered: maps.prefiltered.texture,
            response: maps.response.texture,
          }}
        />
      </Pass>
      <Handle
        name={labels.probe}
        label="P"
        tone="probe"
        side="below-left"
        hollow
        at={shown}
        decimals={4}
        valueText={`${short(viewAngle)}°`}
        onMove={(to) => moveProbe(to.map((one) => one / Math.max(0.3, 1 - zoom)))}
      />
    </Viewport>
  )
}

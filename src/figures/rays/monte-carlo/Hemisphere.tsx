import { useMemo, type ReactElement, type ReactNode } from 'react'
import { LatheGeometry, Vector2 } from 'three'
import { COLORS, part } from '#assets'
import { useFigure } from '#core'
import { clamp, randomStream, round, scaled, sweep, type Vec3 } from '#math'
import {
  ClearAndTestDepth,
  Draw,
  Label,
  Lines,
  onPlane,
  Pass,
  Polygon,
  ProbeHandle,
  twoSidedProgram,
  Viewport,
  type OrbitCamera,
} from '#stage'
import { Dots, Overlay, Path, Segment } from '#ui'
import type { definition } from './definition'
import { integrandAt, ramp } from './densities'
import { dotSizeFor, MOST_DARTS, toneOf } from './Interval'

const CAMERA: OrbitCamera = { target: [0, 0.3, 0], distance: 3.4, azimuth: 0, elevation: 20, aspect: 1.25 }
const ORIGIN: Vec3 = [0, 0, 0]
/** The taller of the two lobes reaches this far. */
const REACH = 0.8
const MOST_RAYS = 128
const GOLDEN_TURN = (Math.sqrt(5) - 1) / 2
/** Dots come in a few sizes, so that thousands of them are a few paths. */
const SIZES = [0.45, 0.7, 1, 1.4, 2, 2.8]

function directionOf(cosine: number, turn: number): Vec3 {
  const sine = Math.sqrt(1 - cosine * cosine)
  return [sine * Math.cos(2 * Math.PI * turn), cosine, sine * Math.sin(2 * Math.PI * turn)]
}

/** The outline of a lobe that reaches `radiusAt(cos θ)` in each direction, from one angle θ to another. */
const profileOf = (radiusAt: (x: number) => number, from: number, to: number): Vec3[] =>
  sweep([from, to], 64, (angle) => scaled([Math.sin(angle), Math.cos(angle), 0], radiusAt(Math.cos(angle))))

/** Four bands of equal solid angle, and the meridian that P slides on. */
const DOME = [
  ...[0, 0.25, 0.5, 0.75].map((cosine) => sweep([0, 1], 64, (turn) => directionOf(cosine, turn))),
  profileOf(() => 1, -Math.PI / 2, Math.PI / 2),
]

/** The samples as directions. A dot's area is about what the sample is worth. */
function Directions(): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  const { drawn, rejected } = result
  const random = randomStream(params.seed + 1)
  // Nothing depends on the turn about the normal. Stratified samples spread it evenly too.
  const placed = drawn.map((sample, index) => ({
    at: directionOf(sample.x, params.sampler === 'stratified' ? index * GOLDEN_TURN : random()),
    tone: toneOf(sample),
    size: SIZES[clamp(Math.round(Math.log2(sample.contribution)) + 2, 0, SIZES.length - 1)],
  }))
  const radius = 1.15 * dotSizeFor(drawn.length / 2)
  return (
    <>
      <Lines
        points={placed.slice(0, MOST_RAYS).flatMap(({ at }) => [ORIGIN, at])}
        tone="probe"
        width={1.5}
        opacity={0.25}
        hidden="gone"
      />
      <Overlay>
        <Dots
          points={rejected.slice(0, MOST_DARTS).map(([x]) => directionOf(x, random()))}
          tone="muted"
          radius={2}
          opacity={0.5}
        />
        {(['probe', 'reflected'] as const).flatMap((tone) =>
          SIZES.map((size) => (
            <Dots
              key={tone + size}
              points={placed.filter((one) => one.tone === tone && one.size === size).map(({ at }) => at)}
              tone={tone}
              radius={size * radius}
            />
          )),
        )}
      </Overlay>
    </>
  )
}

export function Hemisphere({ timeline }: { timeline: ReactNode }): ReactElement {
  const { params, result, labels, set, fixed } = useFigure<typeof definition>()
  const { power, pdfPower, secondPeak, sampler } = params
  const scale = REACH / Math.max(pdfPower + 1, integrandAt(params, 0), integrandAt(params, 1))
  const lobe = useMemo(() => {
    const outline = profileOf((x) => scale * integrandAt({ power, pdfPower, secondPeak, sampler }, x), Math.PI / 2, 0)
    return part(
      new LatheGeometry(
        outline.map(([x, y]) => new Vector2(x, y)),
        48,
      ),
      COLORS.teal,
    )
  }, [power, pdfPower, secondPeak, sampler, scale])
  const sectionOf = (at: (x: number) => number): Vec3[] =>
    profileOf((x) => scale * ramp(pdfPower, at(x)), -Math.PI / 2, Math.PI / 2)
  const density = sectionOf((x) => x)
  const probe = directionOf(result.sample, 0)
  const moveProbe = ([x, y]: Vec3): void => {
    const cosine = Math.max(0, y) / (Math.hypot(Math.max(0, x), y) || 1)
    set({ u: clamp(round(cosine ** (pdfPower + 1), 3), 0.001, 1) })
  }
  return (
    <Viewport main description={labels.hemisphere} camera={CAMERA}>
      <Pass id="lobe">
        <ClearAndTestDepth />
        <Draw name="integrand" parts={[lobe]} program={twoSidedProgram} uniforms={{ lightPosition: [-20, 45, 40] }} />
      </Pass>
      <Polygon points={DOME[0]} tone="muted" opacity={0.18} />
      <Directions />
      <Overlay>
        {DOME.map((points, index) => (
          <Path key={index} points={points} tone="muted" width={1} opacity={0.45} />
        ))}
        <Path points={density} tone="light" width={3} />
        {sampler === 'mis' && <Path points={sectionOf((x) => 1 - x)} tone="reflected" width={2} dashed />}
        <Segment from={ORIGIN} to={probe} tone="probe" width={3} />
      </Overlay>
      <Label at={density[24]} tone="light" side="left">
        p
      </Label>
      <Label at={[0, 0.6 * scale * integrandAt(params, 1), 0]} side="left">
        f
      </Label>
      <ProbeHandle
        name={labels.probe}
        at={probe}
        constraint={onPlane([0, 0, 1])}
        decimals={3}
        valueText={`cos θ = ${fixed(result.sample)}`}
        onMove={moveProbe}
      />
      {timeline}
    </Viewport>
  )
}

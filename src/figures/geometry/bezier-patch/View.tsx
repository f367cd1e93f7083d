import { useMemo, type ReactElement } from 'react'
import { Box3, Sphere } from 'three'
import { COLORS, part } from '#assets'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { rememberLast, vec3, type Vec3 } from '#math'
import { ClearAndTestDepth, Draw, Gl, Label, Pass, twoSidedProgram, Viewport, type OrbitCamera } from '#stage'
import { Aside, Formula, Headline, Matrix, Pictures, Readout, Section, Steady, tex, Value } from '#ui'
import type { definition } from './definition'
import { ControlNet, CurveOfCurves, Derivatives, JoinLegs, Wireframe } from './guides'
import { NetHandles, Probe, probeAlong } from './handles'
import type { Params } from './params'
import { weightsAt, type Net } from './patch'
import { tessellate } from './tessellate'

const PATCH_COLORS = ['#9fb6e8', COLORS.teal, COLORS.gold, COLORS.clay, '#b79ad6']
/** The camera's distance in radii of the nets, the shape of picture that it suits, and how far under their middle it aims. */
const FRAMING = { patch: [2.62, 1.55, 0.14], pair: [1.92, 2.1, 0.05], teapot: [2.05, 1.85, 0.06] }

/** Frames the nets, wherever a lecturer's points are. */
function cameraFor(nets: Net[], shape: Params['shape']): OrbitCamera {
  const { center, radius } = new Box3().setFromPoints(nets.flat().map(vec3)).getBoundingSphere(new Sphere())
  const [distance, aspect, drop] = FRAMING[shape]
  const size = Math.max(radius, 1e-3)
  return {
    target: [center.x, center.y - drop * size, center.z],
    distance: distance * size,
    azimuth: shape === 'patch' ? 17 : 8,
    elevation: 32,
    aspect,
  }
}

function Scene({ camera }: { camera: OrbitCamera }): ReactElement {
  const { params, result, labels, step, stop, set } = useFigure<typeof definition>()
  const { display, shape, tessellation } = params
  const { nets, chosen } = result
  const partsOf = useMemo(
    () =>
      rememberLast((all: Net[], count: number, isFlat: boolean) =>
        all.map((net, index) =>
          part(tessellate(net, count, isFlat), PATCH_COLORS[all.length > 2 ? index % PATCH_COLORS.length : 0]),
        ),
      ),
    [],
  )
  const hasSurface = display !== 'curves' || step === 'surface'
  const hasProbe = stop !== 'net' && (display !== 'curves' || !['net', 'rows'].includes(step))
  const light = camera.target.map((one, axis) => one + camera.distance * [-0.7, 1, 0.45][axis]) as Vec3
  const net = nets[chosen]
  return (
    <Viewport
      main
      description={labels.scene}
      camera={camera}
      probe={result.point}
      onPick={(ray) => set(probeAlong(ray, nets, params))}
    >
      <Pass id="surface">
        <ClearAndTestDepth />
        <Gl.Enable cap="POLYGON_OFFSET_FILL" />
        <Gl.PolygonOffset factor={2} units={2} />
        <Draw
          name="patches"
          parts={hasSurface ? partsOf(nets, tessellation, display === 'triangles') : []}
          program={twoSidedProgram}
          uniforms={{ lightPosition: light }}
        />
      </Pass>
      <ControlNet net={net} />
      {shape === 'pair' && <JoinLegs nets={nets} />}
      {display === 'curves' && step !== 'net' && <CurveOfCurves net={net} withAcross={step !== 'rows'} />}
      {display === 'derivatives' && <Derivatives net={net} />}
      {display === 'triangles' && <Wireframe net={net} tessellation={tessellation} />}
      {shape === 'teapot' ? net.map((point, index) => <Label key={index} dot at={point} tone="eye" />) : <NetHandles />}
      {hasProbe && <Probe />}
    </Viewport>
  )
}

function Numbers(): ReactElement {
  const { params, result, labels, fixed, tuple } = useFigure<typeof definition>()
  const { point, normal, tangentU, tangentV, creaseAngle, triangleCount } = result
  const [alongU, alongV] = params.uv.map(weightsAt)
  return (
    <>
      <Headline>
        {params.display === 'triangles' ? (
          <Rich text={labels.triangles} fillers={{ count: triangleCount }} />
        ) : creaseAngle !== null ? (
          <Rich text={labels.crease} fillers={{ angle: fixed(creaseAngle, 0) }} />
        ) : params.display === 'derivatives' ? (
          <>
            <Value tone="light">∂P/∂u</Value> × <Value tone="result">∂P/∂v</Value> ∝{' '}
            <Value tone="normal">N = {normal ? tuple(normal) : '–'}</Value>
          </>
        ) : (
          <>
            P(<Value tone="light">u = {fixed(params.uv[0])}</Value>,{' '}
            <Value tone="result">v = {fixed(params.uv[1])}</Value>) = <Value tone="probe">{tuple(point)}</Value>
          </>
        )}
      </Headline>
      <Aside>
        <Section title={labels.atProbe}>
          <Formula of={tex`P(u, v) = \sum_j \tone{result}{B_j(v)} \sum_i \tone{light}{B_i(u)}\,P_{ij}`} />
          <Readout label="P" tone="probe">
            {tuple(point, 3)}
          </Readout>
          <Readout label="∂P/∂u" tone="light">
            {tuple(tangentU, 3)}
          </Readout>
          <Readout label="∂P/∂v" tone="result">
            {tuple(tangentV, 3)}
          </Readout>
          <Readout label="N" tone="normal">
            {normal ? tuple(normal, 3) : '–'}
          </Readout>
        </Section>
        <Section title={labels.weights}>
          <Matrix label={labels.weights} rows={alongV.map((row) => alongU.map((column) => row * column))} />
        </Section>
      </Aside>
    </>
  )
}

export function View(): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  return (
    <>
      <Pictures>
        <Steady value={cameraFor(result.nets, params.shape)}>{(camera) => <Scene camera={camera} />}</Steady>
      </Pictures>
      <Numbers />
    </>
  )
}

import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { clamp } from '#math'
import { alongAxis, Handle, Label, Viewport, type OrbitCamera } from '#stage'
import { Aside, Beside, Formula, Headline, Overlay, Pictures, Readout, Section, Segment, Steady, tex, Value } from '#ui'
import type { definition } from './definition'
import { extentOf } from './field'
import { piecesOf } from './march'
import { Cubes, OneCube } from './marching'
import type { Params } from './params'
import { SHEET, SlicePass, TracePass } from './passes'
import { Slice } from './Slice'

const FORMULAS = {
  union: [tex`d = \min(a, b)`],
  intersection: [tex`d = \max(a, b)`],
  difference: [tex`d = \max(a, -b)`],
  blend: [tex`d = \min(a, b) - \frac{h^2}{4k}`, tex`h = \max(k - |a - b|, 0)`],
}
const FUNCTIONS = { union: 'min', intersection: 'max', difference: 'max', blend: 'smin' }

/** 1 for spheres of about unit size, so that the picture holds still. Others are framed to fit. */
function zoomFor({ radius, separation, smoothness, operation }: Params): number {
  const reach = radius + (operation === 'blend' ? smoothness / 4 : 0)
  const needed = Math.max((separation / 2 + reach) / 2.45, reach / 1.45)
  return needed < 0.25 ? 1.3 * needed : Math.max(1, needed)
}

/** The solid, sphere traced, with the slice through it. Marks are an overlay, so that dragging them traces nothing. */
function Solid({ zoom }: { zoom: number }): ReactElement {
  const { params, result, labels, set, fixed } = useFigure<typeof definition>()
  const { probe, display } = params
  const camera: OrbitCamera = {
    target: [0, 0, 0],
    distance: (display === 'field' ? 8.5 : 7.9) * zoom,
    azimuth: 42,
    elevation: 18,
    aspect: 0.92,
  }
  const place = [-SHEET[0] * zoom, -SHEET[1] * zoom] as const
  return (
    <Viewport description={labels.solid} title={display === 'tracing' ? labels.everyPixel : undefined} camera={camera}>
      <TracePass />
      {display === 'field' && (
        <>
          <SlicePass zoom={zoom} isInSpace />
          <Overlay>
            <Segment from={[...place, -zoom]} to={[...place, zoom]} tone="eye" dashed />
          </Overlay>
          {result.distance > 0 && <Label dot at={probe} tone="probe" />}
          <Handle
            name={labels.sliceHandle}
            tone="eye"
            side="below"
            at={[...place, probe[2]]}
            constraint={alongAxis([0, 0, 1])}
            valueText={`z = ${fixed(probe[2])}`}
            onMove={([, , z]) => set({ probe: [probe[0], probe[1], clamp(z, -1.5 * zoom, 1.5 * zoom)] })}
          />
        </>
      )}
    </Viewport>
  )
}

function Summary(): ReactElement {
  const { params, result, labels, step, stop, fixed } = useFigure<typeof definition>()
  const { distance, toA, toB, trace, march, triangleCount, volume } = result
  const { operation, display } = params
  if (trace) return <Rich text={labels[trace.outcome]} fillers={{ count: trace.steps.length }} />
  if (march && display === 'cubes' && step === 'whole')
    return <Rich text={labels.mesh} fillers={{ count: triangleCount, volume: fixed(volume) }} />
  if (march) {
    const { grid, cell } = march
    const bits = cell.caseIndex.toString(2).padStart(cell.values.length, '0')
    const count = piecesOf(grid, cell).length / (display === 'cubes' ? 3 : 2)
    return <Rich text={display === 'cubes' ? labels.cubeCase : labels.squareCase} fillers={{ bits, count }} />
  }
  return (
    <>
      d(P) ={' '}
      {stop !== 'field' && (
        <Working name={FUNCTIONS[operation]} terms={[toA, operation === 'difference' ? -toB : toB]} />
      )}
      <Value tone="probe">{fixed(distance)}</Value>:{' '}
      <Value tone={distance < 0 ? 'normal' : 'light'}>
        {distance < 0 ? labels.inside : distance > 0 ? labels.outside : labels.on}
      </Value>
    </>
  )
}

function Working({ name, terms }: { name: string; terms: number[] }): string {
  return `${name}${useFigure().tuple(terms)} = `
}

function Numbers(): ReactElement {
  const { params, result, labels, fixed } = useFigure<typeof definition>()
  const { trace, march, hitDistance } = result
  return (
    <Aside>
      <Section title={labels.atProbe}>
        {FORMULAS[params.operation].map((formula, line) => (
          <Formula key={line} of={formula} />
        ))}
        <Readout label="a = |P − A| − r">{fixed(result.toA, 4)}</Readout>
        <Readout label="b = |P − B| − r">{fixed(result.toB, 4)}</Readout>
        <Readout label="d" tone="probe">
          {fixed(result.distance, 4)}
        </Readout>
      </Section>
      {trace && (
        <Section title={labels.ray}>
          <Formula of={tex`t_{i+1} = t_i + |d(E + t_i\,D)|`} />
          <Readout label={labels.steps}>{trace.steps.length}</Readout>
          <Readout label="t">{hitDistance === null ? '–' : fixed(hitDistance, 3)}</Readout>
        </Section>
      )}
      <Section title={march ? labels.onGrid : labels.onFineGrid}>
        <Formula of={tex`X = X_0 + \frac{d_0}{d_0 - d_1}\,(X_1 - X_0)`} />
        <Readout label={labels.vertices}>{result.vertexCount}</Readout>
        <Readout label={labels.triangles}>{result.triangleCount}</Readout>
        <Readout label={labels.volume}>{fixed(result.volume, 3)}</Readout>
      </Section>
    </Aside>
  )
}

function Scenes({ zoom }: { zoom: number }): ReactElement {
  const { params } = useFigure<typeof definition>()
  const { display } = params
  const [[left, right]] = extentOf(params)
  const camera: OrbitCamera = {
    name: 'cubes',
    target: [(left + right) / 2, 0, 0],
    distance: 5.8 * zoom,
    azimuth: 24,
    elevation: 26,
    aspect: 1.2,
  }
  return (
    <Pictures>
      {display === 'cubes' ? (
        <Cubes camera={camera} />
      ) : (
        <Steady value={zoom}>{(held) => <Slice zoom={held} />}</Steady>
      )}
      {display === 'cubes' && (
        <Beside share={0.45}>
          <OneCube camera={camera} />
        </Beside>
      )}
      {(display === 'field' || display === 'tracing') && (
        <Beside share={0.75}>
          <Solid zoom={zoom} />
        </Beside>
      )}
    </Pictures>
  )
}

export function View(): ReactElement {
  const { params } = useFigure<typeof definition>()
  return (
    <>
      <Scenes zoom={zoomFor(params)} />
      <Headline>
        <Summary />
      </Headline>
      <Numbers />
    </>
  )
}

import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { lengthOf, minus, plus, round, type Vec2, type Vec3 } from '#math'
import { Handle, Label, Lines, onPlane, Viewport, type OrbitCamera } from '#stage'
import { Aside, Dots, Headline, Overlay, Path, Pictures, Section, Value, Verdict } from '#ui'
import type { definition } from './definition'
import { isHit, type Test } from './model'
import { Shape } from './Shape'
import { Sketch } from './Sketch'
import { pointAt, spansTest } from './tests'
import { Evidence, Working } from './Working'

const CAMERA: OrbitCamera = { target: [-0.65, -0.1, 0], distance: 9.4, azimuth: 14, elevation: 20, aspect: 1.25 }
const FACING: OrbitCamera = { ...CAMERA, name: 'flat', azimuth: 0, elevation: 0 }
const RAY_LENGTH = 5.6
const FLOOR = -1.35

const gridOf = (place: (a: number, b: number) => Vec3): Vec3[] =>
  [-2, -1, 0, 1, 2].flatMap((at) => [place(at, -2), place(at, 2), place(-2, at), place(2, at)])

/** The test as far as the step on show. */
function soFar(test: Test, step: string, stepIndex: number): Test {
  if (test.kind === 'spans') return spansTest(test.spans.slice(0, stepIndex + 1))
  return test.kind === 'projection' && step === 'plane' ? test.plane : test
}

/** The corners that the reader can drag. */
function Corners(): ReactElement[] {
  const { params, labels, set } = useFigure<typeof definition>()
  const { shape } = params
  if (shape !== 'triangle' && shape !== 'segment') return []
  const corners: (Vec2 | Vec3)[] = params[shape]
  return corners.map((corner, index) => (
    <Handle
      key={index}
      name={labels[`corner${'ABC'[index] as 'A' | 'B' | 'C'}`]}
      label={'ABC'[index]}
      tone="normal"
      at={corner}
      constraint={shape === 'segment' ? onPlane([0, 0, 1]) : undefined}
      onMove={(to) => set({ [shape]: corners.with(index, to.slice(0, corner.length) as Vec3) })}
    />
  ))
}

export function View(): ReactElement {
  const { params, result, labels, step, stepIndex, stop, set, short, tuple } = useFigure<typeof definition>()
  const { ray } = result
  const isFlat = params.shape === 'segment'
  const test = soFar(result.test, step, stepIndex)
  const isFinal =
    test === result.test ||
    (test.kind === 'spans' && result.test.kind === 'spans' && test.spans.length === result.test.spans.length)
  const outcome = result.outcome === 'degenerate' ? 'degenerate' : test.outcome
  const t = isHit({ outcome, t: test.t }) ? test.t : undefined

  const end = RAY_LENGTH / (lengthOf(ray.d) || 1)
  const inside =
    test.kind === 'sphere' ? test.roots : test.kind === 'spans' && test.near <= test.far ? [test.near, test.far] : []
  const marks = [...inside, test.t ?? -1].filter((at) => at >= 0 && at < Infinity)
  const tip = pointAt(ray, 1)
  const constraint = isFlat ? onPlane([0, 0, 1]) : undefined
  const verdict =
    isFinal || !['hit', 'inside', 'grazing'].includes(outcome)
      ? outcome === 'inside' && t === undefined
        ? 'neverLeaves'
        : outcome
      : 'goesOn'
  const fillers = { t: short(t ?? 0, 2), point: tuple(pointAt(ray, t ?? 0)) }
  return (
    <>
      <Pictures>
        <Viewport main description={labels.scene} camera={isFlat ? FACING : CAMERA}>
          <Lines
            points={gridOf(isFlat ? (x, y) => [x, y, 0] : (x, z) => [x, FLOOR, z])}
            tone="muted"
            width={1.5}
            opacity={0.16}
            hidden="shown"
          />
          <Overlay>
            <Shape />
            {!isFlat && <Path points={[ray.o, [ray.o[0], FLOOR, ray.o[2]]]} tone="muted" opacity={0.5} dashed />}
            <Path
              points={[ray.o, pointAt(ray, Math.max(end, t ?? 0))]}
              tone="eye"
              dashed={t !== undefined}
              width={t === undefined ? 2.5 : 1.5}
              arrow
            />
            {t !== undefined && <Path points={[ray.o, pointAt(ray, t)]} tone="eye" width={2.5} />}
            {result.normal && !stop && (
              <Path points={[result.point!, plus(result.point!, result.normal, 0.6)]} tone="normal" width={2} arrow />
            )}
            {inside[1] >= 0 && (
              <Path
                points={[Math.max(0, inside[0]), Math.min(inside[1], Math.max(end, inside[0]))].map((at) =>
                  pointAt(ray, at),
                )}
                tone="result"
                width={4}
                opacity={0.55}
              />
            )}
            <Dots points={marks.map((at) => pointAt(ray, at))} tone="result" radius={4} fill={0} width={2} />
          </Overlay>
          <Corners />
          <Handle
            name={labels.origin}
            label="o"
            tone="eye"
            side="below"
            at={ray.o}
            constraint={constraint}
            onMove={(origin) => set({ origin })}
          />
          <Handle
            name={labels.direction}
            label="o + d"
            tone="probe"
            side="above"
            at={tip}
            constraint={constraint}
            onMove={(to) => set({ direction: minus(to, ray.o).map((value) => round(value, 2)) as Vec3 })}
          />
          {t !== undefined && isFinal && (
            <Label dot at={pointAt(ray, t)} tone="result" side="below-right">
              {`t = ${short(t, 2)}`}
            </Label>
          )}
        </Viewport>
        {stop !== 'ray' && <Sketch test={test} />}
      </Pictures>
      <Headline>
        <Value tone="normal">
          <Evidence test={test} />
        </Value>
        : <Rich text={labels[`${verdict}Brief`]} fillers={fillers} />
      </Headline>
      <Aside>
        <Section>
          <Working test={test} />
          <Verdict>
            <Rich text={labels[verdict]} fillers={fillers} />
          </Verdict>
        </Section>
      </Aside>
    </>
  )
}

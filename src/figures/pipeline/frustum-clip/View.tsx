import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { mix, projectionFactors } from '#math'
import { Viewport, type OrbitCamera } from '#stage'
import { Aside, Formula, Headline, Inset, Matrix, Pictures, Player, Section, tex } from '#ui'
import { CameraImage } from './CameraImage'
import { ClippedTriangle } from './ClippedTriangle'
import { CornerTable } from './CornerTable'
import { Cubes } from './Cubes'
import type { definition } from './definition'
import { Drawing } from './drawing'
import { Outcome } from './Outcome'
import { Vertices } from './Vertices'
import { Volume } from './Volume'

/** The warp is played in this many steps. */
const FRAMES = 50
const PRODUCT = tex`P = O \, Q`
const CROSSING = tex`t = d_1 / (d_1 - d_2)`

/** It slides towards the near plane, beyond which the warp throws whatever is close to the eye. */
const cameraAt = (morph: number): OrbitCamera => ({
  target: mix([0, 0, -0.15], [0, -0.1, 0.5], morph),
  distance: 11.2,
  azimuth: 66,
  elevation: 15,
  fovy: 20,
  aspect: 1.35,
})

export function View(): ReactElement {
  const { params, result, labels, set } = useFigure<typeof definition>()
  const { morph } = params
  const projection = result.drawnProjection
  const drawing = useMemo(
    () =>
      new Drawing(projection, params.morph, params.squashFirst ? projectionFactors(params, '-z').squash : undefined),
    [projection, params],
  )
  const ndc = useMemo(() => new Drawing(projection, 1), [projection])
  const titles: Record<number, string | undefined> = {
    0: labels.eyeTitle,
    0.5: params.squashFirst ? labels.squashTitle : undefined,
    1: labels.ndcTitle,
  }
  const title = titles[morph] ?? fill(labels.morphTitle, { percent: Math.round(morph * 100) })
  const factors = params.projection !== 'orthographic' && (
    <Section title={labels.factors}>
      <Formula of={PRODUCT} />
      <Matrix label={labels.squash} symbol="Q" rows={result.squashMatrix} />
      <Matrix label={labels.orthographicMap} symbol="O" rows={result.orthographicMatrix} />
    </Section>
  )
  return (
    <>
      <Pictures>
        <Viewport main title={title} description={labels.eyeSpace} camera={cameraAt(morph)}>
          <Cubes fromClip={drawing.fromClip} />
          <Vertices drawing={drawing} />
          <ClippedTriangle drawing={drawing} />
          <Volume drawing={drawing} />
          <Player
            label={labels.warp}
            at={Math.round(morph * FRAMES)}
            last={FRAMES}
            rate={24}
            onChange={(frame) => set({ morph: frame / FRAMES })}
          />
        </Viewport>
        <Inset title={labels.imageTitle}>
          <CameraImage ndc={ndc} />
        </Inset>
      </Pictures>
      <Headline>
        <Outcome />
      </Headline>
      <Aside>
        {params.squashFirst && factors}
        <Section title={labels.corners} grow={1}>
          <CornerTable />
        </Section>
        <Section title={labels.crossing}>
          <Formula of={CROSSING} />
        </Section>
        <Section title={labels.ndcTitle} grow={1.2}>
          <Viewport description={labels.ndc} camera={cameraAt(1)}>
            <Cubes fromClip={ndc.fromClip} />
            <ClippedTriangle drawing={ndc} />
            <Volume drawing={ndc} />
          </Viewport>
        </Section>
        <Section title={labels.matrix}>
          <Matrix label={labels.matrix} rows={result.projectionMatrix} />
        </Section>
        {!params.squashFirst && factors}
      </Aside>
    </>
  )
}

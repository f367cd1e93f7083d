import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { mix } from '#math'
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
  const drawing = useMemo(() => new Drawing(result.projection, morph), [result.projection, morph])
  const ndc = useMemo(() => new Drawing(result.projection, 1), [result.projection])
  const title =
    morph === 0
      ? labels.eyeTitle
      : morph === 1
        ? labels.ndcTitle
        : fill(labels.morphTitle, { percent: Math.round(morph * 100) })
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
      </Aside>
    </>
  )
}

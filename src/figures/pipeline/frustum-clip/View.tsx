import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill, Rich } from '#i18n'
import { Viewport, type OrbitCamera } from '#stage'
import { Aside, Formula, Headline, Matrix, Pictures, Section, tex, type MathTree } from '#ui'
import { CameraImage } from './CameraImage'
import { CornerTable } from './CornerTable'
import type { definition } from './definition'
import { Space } from './Space'

const EYE_CAMERA: OrbitCamera = { target: [0, 0.1, 0], distance: 12.6, azimuth: 62, elevation: 16, fovy: 20 }
const NDC_CAMERA: OrbitCamera = { ...EYE_CAMERA, distance: 10.8 }

const DISTANCES: Record<string, MathTree | undefined> = {
  near: tex`d = w + z`,
  far: tex`d = w - z`,
  left: tex`d = w + x`,
  right: tex`d = w - x`,
  bottom: tex`d = w + y`,
  top: tex`d = w - y`,
}
const CROSSING = tex`t = d_1 / (d_1 - d_2)`

function Outcome(): ReactElement {
  const { result, labels, step } = useFigure<typeof definition>()
  const distance = DISTANCES[step]
  const count = result.clippedNdc.length
  if (result.hasZeroW) return <Rich text={labels.zeroW} />
  if (step === 'fan')
    return <Rich text={count ? labels.fan : labels.nothing} fillers={{ count, triangles: count - 2 }} />
  if (!distance || result.trivial)
    return <Rich text={labels[result.trivial ?? 'undecided']} fillers={result.combined} />
  return (
    <>
      <Formula of={distance} /> <Formula of={CROSSING} />
    </>
  )
}

export function View(): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const { morph } = params
  const title = morph === 0 ? labels.eyeTitle : fill(labels.morphTitle, { percent: Math.round(morph * 100) })
  return (
    <>
      <Pictures>
        <Viewport main title={title} description={labels.eyeSpace} camera={EYE_CAMERA}>
          <Space morph={morph} draggable />
        </Viewport>
        <Viewport title={labels.ndcTitle} description={labels.ndc} camera={NDC_CAMERA}>
          <Space morph={1} />
        </Viewport>
      </Pictures>
      <Headline>
        <Outcome />
      </Headline>
      <Aside>
        <Section title={labels.imageTitle} grow={1}>
          <CameraImage />
        </Section>
        <Section title={labels.matrix}>
          <Matrix label={labels.matrix} rows={result.projectionMatrix} />
        </Section>
        <Section title={labels.corners} grow={1}>
          <CornerTable />
        </Section>
      </Aside>
    </>
  )
}

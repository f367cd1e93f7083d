import type { ReactElement } from 'react'
import { Ray } from 'three'
import { castRay } from '#assets'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { vec3, type Point } from '#math'
import { Arrow, BUFFERS, eyePosition, Handle, Label, Lines, Meshes, useOrbit, Viewport, type OrbitCamera } from '#stage'
import { Aside, Formula, Headline, Inset, Matrix, Pictures, Section, tex } from '#ui'
import type { definition } from './definition'
import { MirrorHandles } from './MirrorHandles'
import { OutsidePasses } from './OutsidePasses'
import { StencilMirrorPasses } from './StencilMirrorPasses'

const CAMERA: OrbitCamera = { target: [0.1, 0.8, -0.2], distance: 7.8, azimuth: 24, elevation: 17, aspect: 1.32 }
const OUTSIDE: OrbitCamera = {
  name: 'outside',
  target: [0, 0.7, -1.2],
  distance: 8,
  azimuth: 72,
  elevation: 33,
  aspect: 1.7,
}
const REFLECTION = tex`p' = M p = p - 2\,(\tone{normal}{n} \cdot p + d)\,\tone{normal}{n}`

export function View(): ReactElement {
  const { params, result, labels, step, set, fixed } = useFigure<typeof definition>()
  const { parts, plane, reflection, probePoint, probeOnMirror } = result

  const eye = eyePosition(CAMERA, useOrbit(CAMERA))
  const incoming = vec3(probePoint).sub(eye).normalize()
  const bounced = new Ray(vec3(probePoint), incoming.clone().reflect(plane.normal))
  const isReflected = probeOnMirror && plane.distanceToPoint(eye) > 0
  const seen = isReflected ? (castRay(parts, bounced)?.point ?? bounced.at(2, vec3(probePoint))) : undefined
  const image = seen?.clone().applyMatrix4(reflection)
  const distanceOf = (point: Point): string => fixed(plane.distanceToPoint(vec3(point)))
  const passes = (
    <StencilMirrorPasses {...params} step={step}>
      <Meshes parts={parts} />
    </StencilMirrorPasses>
  )

  return (
    <>
      <Pictures>
        <Viewport main description={labels.scene} camera={CAMERA} upTo={step} probe={probePoint} buffer={BUFFERS}>
          {passes}
          {seen && step === 'real' && <Arrow from={probePoint} to={seen} tone="reflected" head={0.13} />}
          <MirrorHandles />
          <Handle
            name={labels.light}
            tone="light"
            side="below"
            at={params.lightPosition}
            onMove={(to) => set({ lightPosition: to })}
          />
        </Viewport>
        <Inset corner="bottom-right" title={labels.stencilTitle}>
          <Viewport description={labels.stencil} camera={CAMERA} upTo={step} buffer="stencil">
            {passes}
          </Viewport>
        </Inset>
      </Pictures>
      <Headline>
        <Rich
          text={labels.headline}
          fillers={{ real: distanceOf(params.lightPosition), image: distanceOf(result.reflectedLight) }}
        />
      </Headline>
      <Aside>
        <Section title={labels.outsideTitle} grow={1}>
          <Viewport description={labels.outside} camera={OUTSIDE}>
            <OutsidePasses />
            <Lines points={[eye, probePoint]} tone="eye" />
            {seen && <Lines points={[probePoint, seen]} tone="reflected" hidden="shown" />}
            {image && <Lines points={[probePoint, image]} tone="reflected" dashed hidden="shown" />}
            <Label dot at={probePoint} tone="probe" />
            {seen && (
              <Label dot at={seen} tone="reflected" side="above-left">
                {labels.real}
              </Label>
            )}
            {image && (
              <Label dot at={image} tone="reflected" side="above-right">
                {labels.virtual}
              </Label>
            )}
          </Viewport>
        </Section>
        <Section title={labels.depthTitle} grow={1}>
          <Viewport description={labels.depth} camera={CAMERA} upTo={step} buffer="depth">
            {passes}
          </Viewport>
        </Section>
        <Section>
          <Formula of={REFLECTION} />
          <Matrix label={labels.matrix} symbol={<i>M</i>} rows={result.reflectionMatrix} decimals={2} />
        </Section>
      </Aside>
    </>
  )
}

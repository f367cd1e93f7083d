import type { ReactElement } from 'react'
import { Ray } from 'three'
import { castRay } from '#assets'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { rectangle, vec3, type Point } from '#math'
import { Arrow, BUFFERS, eyePosition, Handle, Label, Lines, Meshes, useOrbit, useStepCopies, Viewport } from '#stage'
import { Aside, Beside, Formula, Headline, Matrix, Pictures, Section, tex } from '#ui'
import { CAMERA, OUTSIDE } from './cameras'
import type { definition } from './definition'
import { MirrorHandles, MirrorProbe } from './MirrorHandles'
import { OutsidePasses } from './OutsidePasses'
import { PassStrip } from './PassStrip'
import { StencilMirrorPasses } from './StencilMirrorPasses'

const REFLECTION = tex`p' = M p = p - 2\,(\tone{normal}{n} \cdot p + d)\,\tone{normal}{n}`

export function View(): ReactElement {
  const { params, result, labels, step, stop, set, fixed } = useFigure<typeof definition>()
  const { parts, plane, reflection, probePoint, probeOnMirror } = result

  const { copies, offer } = useStepCopies()
  const eye = eyePosition(CAMERA, useOrbit(CAMERA))
  const incoming = vec3(probePoint).sub(eye).normalize()
  const bounced = new Ray(vec3(probePoint), incoming.clone().reflect(plane.normal))
  const isReflected = probeOnMirror && plane.distanceToPoint(eye) > 0
  const seen = isReflected ? (castRay(parts, bounced)?.point ?? bounced.at(2, vec3(probePoint))) : undefined
  const image = seen?.clone().applyMatrix4(reflection)
  const distanceOf = (point: Point): string => fixed(plane.distanceToPoint(vec3(point)))
  const [width, height] = params.mirrorSize
  const outline = rectangle([-width / 2, width / 2], [-height / 2, height / 2]).map((corner) =>
    vec3(corner).applyMatrix4(result.toWorld),
  )
  const hasProbe = !stop || stop === 'question'
  const passes = (
    <StencilMirrorPasses {...params} step={step}>
      <Meshes parts={parts} />
    </StencilMirrorPasses>
  )

  return (
    <>
      <Pictures>
        <Viewport
          main
          description={labels.scene}
          camera={CAMERA}
          upTo={step}
          probe={probePoint}
          buffer={BUFFERS}
          copies={copies}
        >
          {passes}
          {seen && step === 'real' && hasProbe && <Arrow from={probePoint} to={seen} tone="reflected" head={0.13} />}
          {step === 'reflected' && params.method === 'stencil' && (
            <Lines points={outline} join="loop" tone="light" hidden="shown" />
          )}
          {!stop && <MirrorHandles />}
          {hasProbe && <MirrorProbe />}
          {(!stop || stop === 'lights') && (
            <Handle
              name={labels.light}
              tone="light"
              side="below"
              at={params.lightPosition}
              onMove={(to) => set({ lightPosition: to })}
            />
          )}
        </Viewport>
        {params.flipWinding && params.reflectLights ? (
          <Beside share={0.28}>
            <PassStrip offer={offer} />
          </Beside>
        ) : (
          // These two faults look plausible until the truth stands beside them.
          <Beside share={1}>
            <Viewport title={labels.correctTitle} description={labels.correct} camera={CAMERA} upTo={step}>
              <StencilMirrorPasses {...params} flipWinding reflectLights step={step}>
                <Meshes parts={parts} />
              </StencilMirrorPasses>
            </Viewport>
          </Beside>
        )}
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

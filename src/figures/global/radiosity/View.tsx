import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { aboutAxis, plus, scaled, tripleAt, vec3, type Vec3 } from '#math'
import { firstContact, leaving, sceneOrbit, type PackedScene } from '#raytracing'
import { Handle, Label, Lines, Viewport, type Constraint } from '#stage'
import { Aside, Headline, Note, Overlay, Path, Pictures, Player, Readout, Row, Section } from '#ui'
import type { definition } from './definition'
import { CORNERS } from './formFactors'
import { averagedColors, flatColors } from './patchGeometry'
import { HemispherePass, RoomPass } from './PatchPasses'
import { Convergence, Equation, MatrixRow, Outcome } from './Working'

const RIM = Array.from({ length: 64 }, (_, index) => scaled(aboutAxis([0, 0, 1], 0, index / 64), 0.98))

/** Passes through the backs of walls, which are not drawn. */
const onFrontFaces =
  (scene: PackedScene): Constraint =>
  (ray) => {
    const direction = ray.direction.toArray()
    let contact = firstContact(scene, ray.origin.toArray(), direction)
    while (contact && !contact.isOutside) contact = firstContact(scene, leaving(contact, direction), direction)
    return contact && vec3(contact.point)
  }

export function View(): ReactElement {
  const { params, result, labels, step, stop, set, fixed } = useFigure<typeof definition>()
  const { scene, shading, exposure } = params
  const { mesh, solution, patch } = result
  const { patches } = mesh
  const camera = sceneOrbit(scene)
  const gain = 2 ** exposure / Math.PI
  const lit = useMemo(
    () => (shading === 'flat' ? flatColors(solution.radiosity) : averagedColors(mesh, solution.radiosity)),
    [mesh, solution, shading],
  )

  const outline = (one: number): Vec3[] =>
    [0, 3, 6, 9].map((at) =>
      plus(tripleAt(patches.corners, CORNERS * one + at), tripleAt(patches.normals, 3 * one), 0.004),
    )
  const isProbed = !stop || stop === 'form-factors' || stop === 'sweeps'
  const shooter = step === 'solve' && params.stepByStep ? solution.shooter : -1
  return (
    <>
      <Pictures>
        <Viewport main description={labels.scene} camera={{ ...camera, fovy: Math.min(170, 1.06 * camera.fovy!) }}>
          <RoomPass lit={lit} gain={gain} />
          {isProbed && patch !== null && <Lines points={outline(patch)} join="loop" tone="probe" width={2.5} />}
          {shooter >= 0 && <Lines points={outline(shooter)} join="loop" tone="light" width={3} />}
          {isProbed && (
            <Handle
              name={labels.patch}
              tone="probe"
              hollow
              at={params.probe}
              decimals={3}
              constraint={onFrontFaces(patches.scene)}
              onMove={(probe) => set({ probe })}
            />
          )}
          {shooter >= 0 && (
            <Label at={tripleAt(patches.centres, 3 * shooter)} tone="light" side="below" gap={0.8}>
              {labels.shooter}
            </Label>
          )}
          {step === 'solve' && (
            <Player
              corner="top-left"
              label={labels.iterations}
              at={solution.iterations}
              last={solution.residuals.length - 1}
              rate={params.solver === 'shooting' ? 20 : 2}
              onChange={(iteration) => set({ stepByStep: true, iteration })}
            />
          )}
        </Viewport>
      </Pictures>
      <Headline>
        <Outcome />
      </Headline>
      <Aside>
        <Row grow={1}>
          <Section grow={1}>
            <Viewport description={labels.hemisphere} aspect={1}>
              {patch !== null && <HemispherePass patch={patch} lit={lit} gain={gain} />}
              <Overlay>
                <Path points={RIM} join="loop" tone="probe" />
              </Overlay>
            </Viewport>
          </Section>
          <Section grow={0.9} title={fill(labels.patchTitle, { patch: patch ?? '–', count: patches.count })}>
            <Note>{labels.nusselt}</Note>
            <Readout label={labels.rowSum} tone="probe">
              {fixed(result.rowSum, 3)}
            </Readout>
          </Section>
        </Row>
        <Section grow={1.1}>{step === 'solve' ? <Convergence /> : <MatrixRow />}</Section>
        <Equation />
      </Aside>
    </>
  )
}

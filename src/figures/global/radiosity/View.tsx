import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { aboutAxis, mix, plus, scaled, toLinear, tripleAt, vec3, type Vec3 } from '#math'
import { firstContact, leaving, sceneOrbit, type PackedScene } from '#raytracing'
import { Handle, Label, Lines, usePalette, Viewport, type Constraint } from '#stage'
import { Aside, Note, Overlay, Path, Pictures, Player, Readout, Row, Section } from '#ui'
import type { definition } from './definition'
import { CORNERS } from './formFactors'
import { averagedColors, flatColors, hemispherePasses, scenePasses } from './passes'
import { Convergence, Equation, MatrixRow } from './Working'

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
  const { params, result, labels, step, set, fixed } = useFigure<typeof definition>()
  const { scene, shading, showEdges, exposure } = params
  const { mesh, solution, patch, formFactors } = result
  const { patches } = mesh
  const highlight = usePalette().probe
  const camera = sceneOrbit(scene)
  const gain = 2 ** exposure / Math.PI

  const row = step === 'form-factors' ? formFactors : undefined
  const lit = useMemo(
    () => (shading === 'flat' ? flatColors(solution.radiosity) : averagedColors(mesh, solution.radiosity)),
    [mesh, solution, shading],
  )
  const passes = useMemo(() => {
    if (step === 'solve') return scenePasses(mesh.patches, lit, gain, showEdges)
    const { reflectance, normals } = mesh.patches
    // Faces are told apart by a fixed shade, since there is no light yet.
    const shade = (one: number): number => 0.75 + 0.2 * normals[3 * one + 1] + 0.1 * normals[3 * one]
    const largest = Math.max(1e-9, ...(row ?? []))
    const colorOf = (one: number): Vec3 =>
      row
        ? mix(scaled([1, 1, 1], shade(one)), toLinear(highlight), (row[one] / largest) ** 0.25)
        : scaled(tripleAt(reflectance, 3 * one), shade(one))
    return scenePasses(mesh.patches, flatColors([...mesh.patches.areas.keys()].flatMap(colorOf)), 1, true)
  }, [step, mesh, lit, gain, showEdges, row, highlight])
  const hemisphere = useMemo(
    () => (patch === null ? [] : hemispherePasses(mesh.patches, lit, gain, patch, formFactors)),
    [mesh, lit, gain, patch, formFactors],
  )

  const outline = (one: number): Vec3[] =>
    [0, 3, 6, 9].map((at) =>
      plus(tripleAt(patches.corners, CORNERS * one + at), tripleAt(patches.normals, 3 * one), 0.004),
    )
  const shooter = step === 'solve' && params.stepByStep ? solution.shooter : -1
  return (
    <>
      <Pictures>
        <Viewport
          main
          description={labels.scene}
          camera={{ ...camera, fovy: Math.min(170, 1.12 * camera.fovy!) }}
          passes={passes}
        >
          {patch !== null && <Lines points={outline(patch)} join="loop" tone="probe" width={2.5} />}
          {shooter >= 0 && <Lines points={outline(shooter)} join="loop" tone="light" width={3} />}
          <Handle
            name={labels.patch}
            tone="probe"
            hollow
            at={params.probe}
            decimals={3}
            constraint={onFrontFaces(patches.scene)}
            onMove={(probe) => set({ probe })}
          />
          {shooter >= 0 && (
            <Label at={tripleAt(patches.centres, 3 * shooter)} tone="light" side="below" gap={0.8}>
              {labels.shooter}
            </Label>
          )}
          {step === 'solve' && (
            <Player
              label={labels.iterations}
              at={solution.iterations}
              last={solution.residuals.length - 1}
              rate={params.solver === 'shooting' ? 20 : 2}
              onChange={(iteration) => set({ stepByStep: true, iteration })}
            />
          )}
        </Viewport>
      </Pictures>
      <Aside>
        <Row grow={1}>
          <Section grow={1}>
            <Viewport description={labels.hemisphere} passes={hemisphere} aspect={1}>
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

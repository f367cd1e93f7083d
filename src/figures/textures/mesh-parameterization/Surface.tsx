import { useMemo, type ReactElement, type ReactNode } from 'react'
import { Ray, Vector3 } from 'three'
import { castRay, interpolateAt, type Part } from '#assets'
import { useFigure } from '#core'
import { nextCorner, vec3 } from '#math'
import { Handle, Label, Lines, ProbeHandle, useProjection, Viewport, type Constraint, type OrbitCamera } from '#stage'
import type { definition } from './definition'
import { unfolded } from './drawn'
import { MeshPass } from './MeshPass'
import { cornerPoint } from './triangles'

const CAMERA: OrbitCamera = { target: [0, -0.08, 0.25], distance: 4.3, azimuth: 24, elevation: 4, aspect: 0.85 }
/** Other shapes may fill the corners of −1…1. */
const FURTHER: OrbitCamera = { ...CAMERA, target: [0, 0, 0], distance: 4.9, elevation: 18, aspect: 1.05 }

/** The pinned vertices that are in sight. */
function PinMarks({ mesh }: { mesh: Part }): ReactNode {
  const { cut } = useFigure<typeof definition>().result
  const eye = useProjection().camera.position
  return useMemo(
    () =>
      cut.pinned.map((vertex, pin) => {
        const at = new Vector3().fromBufferAttribute(mesh.geometry.attributes.position, cut.indices.indexOf(vertex))
        const isHidden = castRay([mesh], new Ray(eye, at.clone().sub(eye).normalize()), 0, eye.distanceTo(at) - 0.1)
        return (
          !isHidden && (
            <Label key={pin} dot at={at} tone="light">
              {'ABCD'[pin]}
            </Label>
          )
        )
      }),
    [cut, mesh, eye],
  )
}

/** The mesh in space, with its seams. */
export function Surface({
  mesh,
  hasProbe,
  hasPins,
}: {
  mesh: Part
  hasProbe: boolean
  hasPins: boolean
}): ReactElement {
  const { params, result, labels, set, tuple } = useFigure<typeof definition>()
  const { cut, chartCount } = result
  const { position } = mesh.geometry.attributes
  const drawnAt = (corner: number): Vector3 => new Vector3().fromBufferAttribute(position, corner)
  const seams = useMemo(
    () =>
      cut.seams
        .flatMap((half) => [half, nextCorner(half)])
        .map((corner) => new Vector3().fromBufferAttribute(position, corner)),
    [cut, position],
  )
  // Handles slide over the mesh as it is drawn, and report the point that was there before it unfolded.
  const onOriginal: Constraint = (ray) => {
    const hit = castRay([mesh], ray)
    return (
      hit &&
      interpolateAt(
        hit,
        hit.vertices.map((corner) => vec3(cornerPoint(result.mesh, corner))),
      )
    )
  }
  const isHead = params.shape === 'face' || params.shape === 'head'
  return (
    <Viewport main description={labels.scene} camera={isHead ? CAMERA : FURTHER}>
      <MeshPass mesh={mesh} />
      <Lines points={seams} tone="result" width={chartCount > 1 ? 1.5 : 3} hidden="gone" />
      {hasProbe && (
        <ProbeHandle
          name={labels.probe}
          hollow
          at={unfolded(result.point, result.coordinates, params.unfold)}
          constraint={onOriginal}
          decimals={4}
          valueText={tuple(result.point)}
          onMove={(probe) => set({ probe })}
        />
      )}
      {cut.seamEnds.length === 1 && (
        <Handle
          name={labels.seamEnd}
          label={labels.seam}
          tone="result"
          at={drawnAt(cut.seamEnds[0])}
          constraint={onOriginal}
          keyStep={16}
          onMove={(seamEnd) => set({ seamEnd })}
        />
      )}
      {hasPins && seams.length === 0 && <PinMarks mesh={mesh} />}
    </Viewport>
  )
}

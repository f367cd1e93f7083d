import { useMemo, type ReactElement } from 'react'
import { Vector3, type Ray } from 'three'
import { boundsOf, part } from '#assets'
import { useFigure } from '#core'
import { nextCorner, previousCorner, clamp } from '#math'
import { ClearAndTestDepth, Draw, Gl, Handle, Label, Pass, usePalette, Viewport, type OrbitCamera } from '#stage'
import { Overlay, Path } from '#ui'
import { faceAcross } from './records'
import type { definition } from './definition'
import fragment from './faces.frag.glsl'
import vertex from './faces.vert.glsl'
import { cornerPoint, facesGeometry, pickCorner } from './surface'

const program = { name: 'faces', vertex, fragment }
const CAMERA: OrbitCamera = { target: [0, 0, 0], distance: 1, azimuth: 28, elevation: 24, aspect: 1.15 }
/** With more faces than this, the labels of one face would cover its neighbours. */
const FEW_FACES = 300

/** The mesh, with the chosen face, edge and vertex named as in the tables. */
export function MeshView(): ReactElement {
  const { params, result, assets, labels, set, tuple } = useFigure<typeof definition>()
  const { mesh, face, half, triangleCount } = result
  const { table, cullFace, frontFace } = params
  const { fit } = assets.model!
  const palette = usePalette()
  const parts = useMemo(() => [part(facesGeometry(mesh), undefined, fit)], [mesh, fit])
  const across = (k: number): number =>
    table === 'adjacency' || (table === 'winged-edge' && k === half % 3) ? faceAcross(mesh, 3 * face + k) : -1
  const uniforms = { marked: [face, ...[0, 1, 2].map(across)], chosenColor: palette.probe, faultColor: palette.x }

  const at = (corner: number): Vector3 => cornerPoint(mesh, corner).applyMatrix4(fit)
  const middleOf = (corner: number): Vector3 =>
    at(corner)
      .add(at(nextCorner(corner)))
      .add(at(previousCorner(corner)))
      .divideScalar(3)
  // An explicit table has no vertex numbers.
  const nameOf = (corner: number): string =>
    table === 'explicit' ? tuple(cornerPoint(mesh, corner).toArray()) : `v${mesh.indices[corner]}`
  const corners = [half, nextCorner(half), previousCorner(half)]
  const isSparse = triangleCount <= FEW_FACES
  const isWinged = table === 'winged-edge' && mesh.edgeOf[half] >= 0
  const forward = isWinged ? mesh.firstHalf[mesh.edgeOf[half]] : half
  const wings = isWinged
    ? [half, mesh.twinOf[half]].filter((one) => one >= 0).flatMap((one) => [previousCorner(one), nextCorner(one)])
    : []
  const neighbours = (table === 'adjacency' ? corners : isWinged ? [half] : []).filter((one) => mesh.twinOf[one] >= 0)
  const choose = (ray: Ray): undefined => {
    const hit = pickCorner(mesh, fit, ray)
    if (hit) set({ face: hit.face, corner: hit.corner })
  }
  const distance = 1.1 + 0.49 * Math.max(5.5, boundsOf(parts).getSize(new Vector3()).lengthSq())
  return (
    <Viewport main description={labels.meshPicture} camera={{ ...CAMERA, distance }} onPick={choose}>
      <Pass id="mesh">
        <ClearAndTestDepth />
        <Gl.FrontFace mode={frontFace} />
        {cullFace !== 'none' && <Gl.Enable cap="CULL_FACE" />}
        {cullFace !== 'none' && <Gl.CullFace mode={cullFace} />}
        <Draw name="mesh" parts={parts} program={program} uniforms={uniforms} />
      </Pass>
      <Overlay>
        <Path points={corners.map(at)} join="loop" tone="probe" />
        <Path points={wings.flatMap((one) => [at(one), at(nextCorner(one))])} join="pairs" tone="normal" width={2.5} />
        {isWinged && (
          <Path
            points={[at(forward), at(forward).lerp(at(nextCorner(forward)), 0.95)]}
            tone="result"
            width={3.5}
            arrow
          />
        )}
      </Overlay>
      <Handle
        name={labels.face}
        label={`f${face}`}
        tone="probe"
        hollow
        at={middleOf(half).lerp(at(half), 0.15)}
        constraint={choose}
        keyStep={clamp(260 / Math.sqrt(triangleCount), 3, 80)}
        valueText={`f${face}, v${mesh.indices[half]}`}
        onMove={() => {}}
      />
      {corners.slice(0, isSparse ? 3 : 1).map((corner) => (
        <Label key={corner} dot={isSparse} at={at(corner)} tone={corner === half ? 'result' : 'ink'} side="above-left">
          {nameOf(corner)}
        </Label>
      ))}
      {isSparse &&
        neighbours.map((one) => (
          <Label
            key={one}
            at={middleOf(mesh.twinOf[one])}
            tone="probe"
            side="below"
            gap={0}
          >{`f${faceAcross(mesh, one)}`}</Label>
        ))}
      {(isWinged ? [half, ...(isSparse ? wings : [])] : []).map((one) => (
        <Label
          key={one}
          at={at(one).lerp(at(nextCorner(one)), 0.5)}
          tone={one === half ? 'result' : 'normal'}
          side="above"
          gap={0}
        >{`e${mesh.edgeOf[one]}`}</Label>
      ))}
    </Viewport>
  )
}

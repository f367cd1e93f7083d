import type { ReactElement, ReactNode } from 'react'
import { Vector3 } from 'three'
import { useFigure } from '#core'
import { cubeCorners, cubeEdges, degrees, round, sweep, vec3, type Vec3 } from '#math'
import { Arrow, Axes, cameraAround, framingOf, Handle, Label, Lines, onSphere, Polygon, Viewport } from '#stage'
import { Steady } from '#ui'
import type { definition } from './definition'
import { ModelPass } from './ModelPass'
import type { SpaceName } from './params'
import { drawingOf, type Drawing } from './spaces'

function VertexHandle({ at }: { at: Vector3 }): ReactNode {
  const { params, result, labels, set, tuple } = useFigure<typeof definition>()
  if (result.M.determinant() === 0) return null
  const moveVertex = (to: Vec3): void =>
    set({
      vertex: vec3(to)
        .applyMatrix4(result.M.clone().invert())
        .multiplyScalar(params.w || 1)
        .toArray()
        .map((value) => round(value, 2)) as Vec3,
    })
  return (
    <Handle
      name={labels.vertex}
      label={params.w ? 'P' : 'v'}
      tone="probe"
      at={at}
      decimals={5}
      valueText={tuple(params.vertex)}
      onMove={moveVertex}
    />
  )
}

/** A camera that is placed by angles slides round its reference point. */
function CameraHandle({ eye }: Pick<Drawing, 'eye'>): ReactElement {
  const { params, result, labels, set } = useFigure<typeof definition>()
  const look = { name: labels.camera, tone: 'eye', side: result.V ? 'above' : 'left' } as const
  if (params.camera === 'look-at')
    return <Handle {...look} at={params.eyePosition} decimals={1} onMove={(to) => set({ eyePosition: to })} />
  const turn = (to: Vec3): void => {
    const { x, y, z } = vec3(to).sub(vec3(params.target))
    set({ yaw: round(degrees(Math.atan2(x, z)), 0), pitch: round(degrees(Math.atan2(y, Math.hypot(x, z))), 0) })
  }
  return <Handle {...look} at={eye!} constraint={onSphere(params.target)} onMove={turn} />
}

/** What the picture must hold. A far plane very far away is left to run out of it. */
function subjectOf(space: SpaceName, { objectToSpace, volume, eye, tip }: Drawing, camera?: Vec3): Vector3[] {
  if (space === 'ndc' && volume.length) return volume.map((corner) => corner.clone().multiplyScalar(1.15))
  if (space === 'squash' && volume.length) return [new Vector3(), ...volume]
  const near = [
    new Vector3(),
    ...cubeCorners(objectToSpace),
    ...(tip ? [tip] : []),
    ...(space === 'object' || !camera ? [] : [eye ?? vec3(camera).multiplyScalar(1.3)]),
  ]
  const { centre, radius } = framingOf(near)
  return [...near, ...volume.filter((corner) => corner.distanceTo(vec3(centre)) < 2.5 * radius)]
}

/** Three great circles, as pairs of points. */
function sphereLines(centre: Vec3, radius: number): Vector3[] {
  const circle = sweep([0, 2 * Math.PI], 48, (angle) => [Math.cos(angle), Math.sin(angle), 0])
  const pairs = circle.slice(1).flatMap((point, index) => [circle[index], point])
  return [0, 1, 2].flatMap((turn) =>
    pairs.map((point) =>
      vec3([...point.slice(turn), ...point.slice(0, turn)] as Vec3)
        .multiplyScalar(radius)
        .add(vec3(centre)),
    ),
  )
}

interface Props {
  space: Exclude<SpaceName, 'window'>
  main?: boolean
  hidesCamera?: boolean
}

/** The model, the vertex and the view volume in one of the spaces before the window. */
export function SpaceView({ space, main, hidesCamera }: Props): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const drawing = drawingOf(space, params, hidesCamera ? { ...result, V: null } : result)
  const { volume, eye, origin, tip } = drawing
  const nearFace = volume.length ? [0, 1, 3, 2].map((corner) => volume[corner]) : []
  return (
    <Steady value={framingOf(subjectOf(space, drawing, hidesCamera ? undefined : params.eyePosition))}>
      {(framing) => (
        <Viewport
          main={main}
          title={labels[space]}
          description={main ? labels.worldPicture : labels.spacePicture}
          camera={cameraAround(framing, 58, 20, space === 'world' && result.V ? 1.2 : 1)}
        >
          <ModelPass {...drawing} />
          <Axes
            matrix={drawing.axes}
            length={framing.radius * (space === 'object' || space === 'ndc' ? 0.72 : 0.42)}
            head={framing.radius / 18}
          />
          <Lines points={cubeEdges(volume)} tone="eye" width={1.5} opacity={0.75} />
          {space === 'world' && (
            <Lines points={sphereLines(params.target, params.boundingRadius)} tone="result" width={1.5} />
          )}
          <Polygon points={nearFace} tone="eye" opacity={0.1} />
          {eye && params.projection !== 'orthographic' && (
            <Lines points={nearFace.flatMap((corner) => [eye, corner])} tone="eye" width={1.5} opacity={0.4} />
          )}
          {main && !result.V && <Lines points={[params.eyePosition, params.target]} tone="eye" dashed />}
          {main && !result.V && (
            <Arrow
              from={params.eyePosition}
              to={vec3(params.up).setLength(0.9).add(vec3(params.eyePosition))}
              tone="result"
            />
          )}
          {params.w === 0 && origin && tip && (
            <Arrow from={origin} to={tip} tone="probe" width={3} head={framing.radius / 12} hidden="shown" />
          )}
          {main && tip && <VertexHandle at={tip} />}
          {main && !hidesCamera && <CameraHandle eye={eye} />}
          {!main && tip && (
            <Label dot at={tip} tone="probe">
              {params.w ? 'P' : 'v'}
            </Label>
          )}
          {!main && eye && (
            <Label dot at={eye} tone="eye" side="above">
              {labels.camera}
            </Label>
          )}
        </Viewport>
      )}
    </Steady>
  )
}

import type { ReactElement } from 'react'
import { Plane, Vector3, type Ray } from 'three'
import { useFigure } from '#core'
import { clamp, divideByW, homogeneous, round, type Point, type Vec2, type Vec3 } from '#math'
import { Axes, Handle, onPlane, useTarget, Viewport, type OrbitCamera } from '#stage'
import type { definition } from './definition'
import { isInside } from './drawCall'
import { Holdings } from './Holdings'
import { PixelHandle } from './PixelHandle'
import { HALF, Pose } from './Pose'
import { RealDraw } from './RealDraw'
import { StageTitle } from './StageTitle'
import { hasReached, type Stage } from './stages'
import { useEased } from './useEased'
import { vertexAlong, VertexHandle } from './VertexHandle'
import { Volume } from './Volume'

const AT_OBJECT: OrbitCamera = {
  ...{ name: 'object', target: [0, 0.12, 0], distance: 7.6, azimuth: 28, elevation: 16 },
  ...{ fovy: 20, aspect: 1 },
}
/** Back faces show best from the side, and pixels from the front. */
const AZIMUTHS: Partial<Record<Stage, number>> = { culling: 104, raster: 0, fragment: 0 }
const SCREEN = new Plane(new Vector3(0, 0, 1), -HALF[2])

/** The large picture: what the stage holds, where it holds it, and the handle that the stage answers to. */
export function StagePicture({ stage }: { stage: Stage }): ReactElement {
  const { params, result, labels, set, tuple } = useFigure<typeof definition>()
  const { call, viewportSize } = result
  const { projection, modelView } = call.uniforms
  const framebuffer = useTarget('framebuffer', ...viewportSize)
  const warp = useEased(hasReached(stage, 'viewport') ? 1 : 0)
  const flat = useEased(stage === 'raster' || stage === 'fragment' ? 1 : 0)
  const azimuth = useEased(AZIMUTHS[stage] ?? 48)
  const closeness = useEased(stage === 'tessellation' || stage === 'geometry' ? 1 : 0)
  const pose = new Pose(projection, warp, flat, azimuth, closeness)
  const isMemory = stage === 'buffers'
  const hasPixels = hasReached(stage, 'raster')

  const places = call.vertices.map(({ clip }, index) => {
    if (isMemory) return call.inputs[index][0]
    return !hasPixels && (warp === 0 || isInside(clip)) ? pose.place(clip) : undefined
  })
  const choosePixel = (point: Point): void => {
    const probe = pose.toNdc(point).map((value) => round(clamp(value, -1, 1), 3))
    set({ probe: probe.slice(0, 2) as Vec2, follow: 'pixel' })
  }
  const pick = (ray: Ray): void => {
    if (!hasPixels) return set({ vertex: vertexAlong(ray, places), follow: 'vertex' })
    const point = ray.intersectPlane(SCREEN, new Vector3())
    if (point && Math.abs(point.x) < HALF[0] && Math.abs(point.y) < HALF[1]) choosePixel(point)
  }
  const moveMesh = (to: Vec3): void => {
    const inEye = divideByW(homogeneous(pose.fromClip.clone().multiply(projection).invert(), to))
    set({ position: inEye.map((value) => round(value, 2)) as Vec3 })
  }
  return (
    <Viewport main description={labels.picture} camera={isMemory ? AT_OBJECT : pose.camera} onPick={pick}>
      <RealDraw framebuffer={framebuffer} />
      <Holdings stage={stage} fromClip={isMemory ? projection.clone().multiply(modelView).invert() : pose.fromClip} />
      {isMemory ? <Axes length={1.2} /> : <Volume {...{ stage, pose }} framebuffer={framebuffer.texture} />}
      {hasPixels ? (
        <PixelHandle pose={pose} onMove={choosePixel} />
      ) : stage === 'clipping' ? (
        warp === 0 && (
          <Handle
            name={labels.mesh}
            tone="ink"
            side="below"
            at={pose.place(homogeneous(projection, params.position))}
            constraint={onPlane([0, 0, 1])}
            valueText={tuple(params.position)}
            onMove={moveMesh}
          />
        )
      ) : (
        <VertexHandle places={places} />
      )}
      <StageTitle stage={stage} />
    </Viewport>
  )
}

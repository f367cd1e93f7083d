import { useLayoutEffect, type ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp, round, vec3, type Vec2, type Vec3, type Vec4 } from '#math'
import { Gl, Handle, orbitingCamera, Pass, ProbeHandle, useOrbit, useTarget, Viewport, type OrbitCamera } from '#stage'
import { Player } from '#ui'
import type { Blank } from './blank'
import type { definition } from './definition'
import type { Shaders } from './link'
import { DISTANCE, FRAMES_PER_SECOND, SIZE } from './params'
import { useBlankCheck } from './useBlankCheck'
import { useDrawing } from './useDrawing'

const CAMERA: OrbitCamera = { target: [0, 0, 0], distance: DISTANCE, azimuth: 12, elevation: 22, fovy: 25, aspect: 1 }

interface Props {
  shaders?: Shaders
  onRead(color: Vec4): void
  /** Gets the number of primitives that a geometry shader is given, if the model has too many. */
  onCut(count?: number): void
  onBlank(blank?: Blank): void
}

/** The model under the shaders, if any have compiled yet. */
export function Picture({ shaders, onRead, onCut, onBlank }: Props): ReactElement {
  const { params, labels, stop, set, tuple } = useFigure<typeof definition>()
  const camera = orbitingCamera(CAMERA, useOrbit(CAMERA), 1)
  const target = useTarget('probe', SIZE, SIZE)
  const { earlier, commands, cutTo } = useDrawing(shaders, camera)
  useLayoutEffect(() => onCut(cutTo), [onCut, cutTo])
  const { pass: check, blank } = useBlankCheck({ shaders, commands, camera, target })
  useLayoutEffect(() => onBlank(blank), [onBlank, blank])

  const uses = (roles: RegExp): boolean | undefined =>
    shaders?.bindings.some(({ role, isUsed, basis }) => (isUsed || basis === 'name') && roles.test(role))
  const probe = (point: Vec3): void => {
    const { x, y } = vec3(point).project(camera)
    set({ pixel: [x, y].map((ndc) => clamp(Math.floor(((ndc + 1) / 2) * SIZE), 0, SIZE - 1)) as Vec2 })
  }
  const moveLight = (to: Vec3): void =>
    set({
      lightPosition: vec3(to)
        .applyMatrix4(camera.matrixWorldInverse)
        .toArray()
        .map((value) => round(value, 2)) as Vec3,
    })
  return (
    <Viewport
      main
      description={labels.picture}
      camera={CAMERA}
      rows={SIZE}
      aspect={1}
      onPick={(ray) => probe(ray.origin.toArray())}
    >
      {earlier}
      {check}
      <Pass id="probe" aid target={target} probe={params.pixel} onRead={onRead}>
        <Gl.Enable cap="SCISSOR_TEST" />
        <Gl.Scissor box={[...params.pixel, 1, 1]} />
        {commands}
      </Pass>
      <Pass id="draw">{commands}</Pass>
      {!stop && (
        <ProbeHandle
          name={labels.probe}
          hollow
          at={vec3(params.pixel.map((at) => (2 * at + 1) / SIZE - 1) as Vec2).unproject(camera)}
          decimals={6}
          valueText={tuple(params.pixel)}
          onMove={probe}
        />
      )}
      {uses(/^(light(Position|Direction)|toLight|halfVector|shadowMap|sceneColor)/) && (
        <Handle
          name={labels.light}
          tone="light"
          at={vec3(params.lightPosition).applyMatrix4(camera.matrixWorld)}
          decimals={6}
          valueText={tuple(params.lightPosition)}
          onMove={moveLight}
        />
      )}
      {uses(/^(time|frame)$/) && (
        <Player
          label={labels.time}
          at={Math.round(params.time * FRAMES_PER_SECOND)}
          last={20 * FRAMES_PER_SECOND}
          rate={FRAMES_PER_SECOND}
          onChange={(frame) => set({ time: frame / FRAMES_PER_SECOND })}
        />
      )}
    </Viewport>
  )
}

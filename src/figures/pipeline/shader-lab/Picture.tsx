import { useMemo, type ReactElement } from 'react'
import { part } from '#assets'
import { useFigure } from '#core'
import { clamp, round, vec3, type Vec2, type Vec3, type Vec4 } from '#math'
import {
  ClearAndTestDepth,
  Draw,
  Gl,
  Handle,
  orbitingCamera,
  Pass,
  ProbeHandle,
  useOrbit,
  useTarget,
  Viewport,
  type OrbitCamera,
} from '#stage'
import { Player } from '#ui'
import type { definition } from './definition'
import { geometryFor, rawTexture, uniformsFor } from './drawing'
import type { Shaders } from './model'
import { DISTANCE, SIZE } from './params'

const CAMERA: OrbitCamera = { target: [0, 0, 0], distance: DISTANCE, azimuth: 12, elevation: 22, fovy: 25, aspect: 1 }
const FRAMES_PER_SECOND = 20

/** The model under the shaders, if any have compiled yet. */
export function Picture({ shaders, onRead }: { shaders?: Shaders; onRead(color: Vec4): void }): ReactElement {
  const { params, assets, labels, stop, set, tuple } = useFigure<typeof definition>()
  const camera = orbitingCamera(CAMERA, useOrbit(CAMERA), 1)
  const attributes = shaders?.vertex.inputs.map(({ name }) => name).join(' ') ?? ''
  const geometry = useMemo(() => geometryFor(assets.model!, attributes.split(' ')), [assets.model, attributes])
  const texture = useMemo(() => rawTexture(assets.texture!), [assets.texture])
  const program = useMemo(
    () => shaders && { name: 'lab', vertex: shaders.vertex.code, fragment: shaders.fragment.code },
    [shaders],
  )
  const target = useTarget('probe', SIZE, SIZE)
  const drawModel = shaders && program && (
    <Draw
      name="model"
      parts={[{ ...part(geometry), uniforms: uniformsFor(shaders, params, camera, geometry, texture) }]}
      program={program}
    />
  )

  const uses = (name: string): boolean =>
    [shaders?.vertex, shaders?.fragment].some((one) => one?.uniforms.some((uniform) => uniform.name === name))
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
      <Pass id="probe" aid target={target} probe={params.pixel} onRead={onRead}>
        <Gl.Enable cap="SCISSOR_TEST" />
        <Gl.Scissor box={[...params.pixel, 1, 1]} />
        <ClearAndTestDepth />
        {drawModel}
      </Pass>
      <Pass id="draw">
        <ClearAndTestDepth />
        {drawModel}
      </Pass>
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
      {uses('lightPosition') && (
        <Handle
          name={labels.light}
          tone="light"
          at={vec3(params.lightPosition).applyMatrix4(camera.matrixWorld)}
          decimals={6}
          valueText={tuple(params.lightPosition)}
          onMove={moveLight}
        />
      )}
      {uses('time') && (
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

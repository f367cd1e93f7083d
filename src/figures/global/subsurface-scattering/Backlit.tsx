import type { ReactElement } from 'react'
import { Matrix4, OrthographicCamera } from 'three'
import { part, radiusOf, surfaceTexture, type Model, type Part } from '#assets'
import { useFigure } from '#core'
import { rememberLast, unit, vec3, type Vec3 } from '#math'
import {
  DepthTest,
  Draw,
  flatProgram,
  Gl,
  Handle,
  Pass,
  surfaceProgram,
  useTarget,
  Viewport,
  type OrbitCamera,
} from '#stage'
import { Split } from '#ui'
import type { definition } from './definition'
import gather from './gather.frag.glsl'
import glow from './glow.frag.glsl'

const gatherProgram = surfaceProgram('gather', gather)
const glowProgram = surfaceProgram('glow', glow)

const CAMERA: OrbitCamera = { target: [0, 0.06, 0], distance: 5.4, azimuth: 0, elevation: 4, fovy: 27, aspect: 0.9 }
const MAP_SIZE = 512
/** The map cannot show a d of less than about two texels. */
const LEAST_DISTANCE = 2 / 160
const OPAQUE_LEFT_OF = { without: 1, split: 0.5, with: 0 }

const partsOf = rememberLast(({ geometry, painted, fit, picture }: Model): Part[] => [
  { ...part(painted ?? geometry, undefined, fit), map: surfaceTexture(picture) },
])

/** Sits at the origin and sees as far behind as in front, since the light's rays are parallel. */
function lightCamera(toLight: Vec3, reach: number): OrthographicCamera {
  const camera = new OrthographicCamera(-reach, reach, reach, -reach, -reach, reach)
  camera.setRotationFromMatrix(new Matrix4().lookAt(vec3(toLight), camera.position, camera.up))
  camera.updateMatrixWorld()
  return camera
}

/** The model in the dark under one light: with scattering, without it, or half and half. */
export function Backlit({ shows, main }: { shows: keyof typeof OPAQUE_LEFT_OF; main?: boolean }): ReactElement {
  const { params, result, assets, labels, set } = useFigure<typeof definition>()
  const { lightPosition, lightIntensity, modelSize } = params
  const lightMap = useTarget('lightMap', MAP_SIZE, MAP_SIZE)
  const gathered = useTarget('gathered')
  const parts = partsOf(assets.model!)
  const reach = 1.05 * radiusOf(parts[0])
  const toLight = unit(lightPosition)
  const light = lightCamera(toLight, reach)
  // The model's longest side is 2 units.
  const unitsPerMm = Math.max(2 / modelSize, LEAST_DISTANCE / params.scatterDistance)
  const uniforms = {
    ...{ reach, toLight, lightIntensity },
    lightMap: lightMap.depthTexture,
    lightView: light.matrixWorldInverse,
    gathered: gathered.texture,
    albedo: result.media.map(({ albedo }) => albedo),
    scatterDistances: result.media.map(({ scatterDistance }) => scatterDistance * unitsPerMm),
    opaqueLeftOf: OPAQUE_LEFT_OF[shows],
  }
  return (
    <Viewport
      main={main}
      title={shows === 'split' ? undefined : labels[`${shows}Title`]}
      description={labels[`${shows}Scene`]}
      camera={CAMERA}
    >
      <Pass id="entry" target={lightMap} targetIs="reused">
        <Gl.Clear depth />
        <DepthTest />
        <Gl.ColorMask write={false} />
        <Draw name="model" parts={parts} program={flatProgram} uniforms={{ flatColor: [0, 0, 0, 1] }} camera={light} />
      </Pass>
      <Pass id="gather" target={gathered} targetIs="screen-sized">
        <Gl.ClearColor color={[0, 0, 0, 0]} />
        <Gl.Clear color depth />
        <DepthTest />
        <Draw name="model" parts={parts} program={gatherProgram} uniforms={uniforms} />
      </Pass>
      <Pass id="shade">
        <Gl.ClearColor color={[0.055, 0.065, 0.095, 1]} />
        <Gl.Clear color depth />
        <DepthTest />
        <Draw name="model" parts={parts} program={glowProgram} uniforms={uniforms} />
      </Pass>
      {shows === 'split' && <Split left={labels.without} right={labels.with} />}
      {shows !== 'without' && (
        <Handle
          name={labels.light}
          tone="light"
          side="above"
          at={lightPosition}
          onMove={(to) => set({ lightPosition: to })}
        />
      )}
    </Viewport>
  )
}

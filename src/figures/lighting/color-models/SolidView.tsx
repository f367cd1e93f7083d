import { useMemo, type ReactElement } from 'react'
import { BufferGeometry, Float32BufferAttribute, Ray } from 'three'
import { castRay, part, type Part } from '#assets'
import { useFigure } from '#core'
import { cssColor, round, vec3, type Vec3 } from '#math'
import {
  Arrow,
  ClearAndTestDepth,
  Draw,
  Gl,
  Handle,
  Label,
  Lines,
  onPlane,
  Pass,
  surfaceProgram,
  useProjection,
  Viewport,
  type OrbitCamera,
} from '#stage'
import { Dots, Overlay } from '#ui'
import type { definition } from './definition'
import { AS_RGB } from './params'
import { CORNERS, solidOf, type Solid } from './solids'
import unlit from './unlit.frag.glsl'

const program = surfaceProgram('unlit', unlit)
const CAMERA: OrbitCamera = {
  target: [0.5, 0.55, 0.5],
  distance: 5.8,
  azimuth: 32,
  elevation: 25,
  fovy: 20,
  aspect: 1.1,
}
const SLICE_CAMERAS: Record<string, OrbitCamera | undefined> = {
  hsv: { ...CAMERA, name: 'hsv', distance: 4.7, azimuth: 108, elevation: 30 },
  yuv: { ...CAMERA, name: 'yuv', distance: 5, azimuth: 24, elevation: 27 },
}
const CORNER_NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'] as const

function partsOf({ faces, place }: Solid): Part[] {
  const colors = faces.flatMap((face) => face.slice(2).flatMap((corner, at) => [face[0], face[at + 1], corner]))
  const geometry = new BufferGeometry()
    .setAttribute('position', new Float32BufferAttribute(colors.flatMap(place), 3))
    .setAttribute('color', new Float32BufferAttribute(colors.flat(), 3))
  return colors.length ? [part(geometry)] : []
}

/** The named corners of the RGB cube, except those that the solid hides. */
function Corners({ solid, parts }: { solid: Solid; parts: Part[] }): ReactElement {
  const { labels } = useFigure<typeof definition>()
  const eye = useProjection().camera.position
  const shown = CORNERS.filter((corner) => {
    const toCorner = vec3(solid.place(corner)).sub(eye)
    return !castRay(parts, new Ray(eye, toCorner.clone().normalize()), 0, toCorner.length() - 0.02)
  })
  return (
    <>
      <Overlay>
        <Dots points={shown.map(solid.place)} radius={6} tone="muted" />
        {shown.map((corner) => (
          <Dots key={corner.join()} points={[solid.place(corner)]} radius={4.8} color={cssColor(corner)} />
        ))}
      </Overlay>
      {shown.map((corner) => (
        <Label key={corner.join()} at={solid.place(corner)} tone="muted" side="above-left" gap={0.5}>
          {labels[CORNER_NAMES[CORNERS.indexOf(corner)]]}
        </Label>
      ))}
    </>
  )
}

export function SolidView(): ReactElement {
  const { params, result, labels, set, tuple } = useFigure<typeof definition>()
  const solid = useMemo(() => solidOf(params.display, result.rgb), [params.display, result.rgb])
  const parts = useMemo(() => partsOf(solid), [solid])
  return (
    <Viewport main description={labels.solid} camera={SLICE_CAMERAS[params.display] ?? CAMERA}>
      <Pass id="solid">
        <ClearAndTestDepth />
        <Gl.Enable cap="POLYGON_OFFSET_FILL" />
        <Gl.PolygonOffset factor={2} units={2} />
        <Draw name="solid" parts={parts} program={program} />
      </Pass>
      <Lines points={solid.edges.map(solid.place)} tone="muted" width={1.5} opacity={0.55} dashed hidden="gone" />
      <Lines points={solid.cut.map(solid.place)} tone="stage" width={2.5} hidden="gone" />
      {solid.axes.map(({ from, to, name }) => (
        <Arrow key={name} from={from} to={to} width={1.5} head={0.08} hidden="gone" />
      ))}
      <Handle
        name={labels.color}
        label={null}
        tone="ink"
        hollow
        at={solid.place(result.rgb)}
        constraint={solid.isSliced ? onPlane([0, 1, 0]) : undefined}
        decimals={4}
        valueText={tuple(result.rgb)}
        onMove={(to) => set({ ...AS_RGB, color: solid.colorAt(to).map((value) => round(value, 3)) as Vec3 })}
      />
      {solid.axes.map(({ to, name }) => (
        <Label key={name} at={to} gap={0.6} side={to[2] > 1 ? 'left' : 'right'}>
          {name}
        </Label>
      ))}
      <Corners solid={solid} parts={parts} />
    </Viewport>
  )
}

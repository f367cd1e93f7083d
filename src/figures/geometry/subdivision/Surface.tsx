import { useMemo, type ReactElement } from 'react'
import { BufferAttribute, BufferGeometry } from 'three'
import { nearestTriangle, part, type Part } from '#assets'
import { useFigure } from '#core'
import { dot3, luminance, minus, vec3, type Vec3 } from '#math'
import {
  ClearAndTestDepth,
  Draw,
  Gl,
  Lines,
  onSurface,
  Pass,
  ProbeHandle,
  twoSidedProgram,
  usePalette,
  useProjection,
  type Tone,
} from '#stage'
import { Dots } from '#ui'
import type { definition } from './definition'
import type { Drawing, Mark } from './drawing'

/** The marks on the surface are dark in a light theme, and light in a dark one. */
const COLORS = { light: '#b7c8ee', dark: '#4d5c86' }
const LIGHT = [22, 75, 62]

const geometries = new WeakMap<Drawing, BufferGeometry>()

/** From the model's own units to the picture's. */
export function usePlace(): (point: Vec3) => Vec3 {
  const { fit } = useFigure<typeof definition>().assets.model!
  return useMemo(() => (point) => vec3(point).applyMatrix4(fit).toArray(), [fit])
}

export function usePart(drawing: Drawing): Part {
  const { fit } = useFigure<typeof definition>().assets.model!
  const color = luminance(usePalette().stage) < 0.5 ? COLORS.dark : COLORS.light
  return useMemo(() => {
    const { positions, normals } = drawing
    if (!geometries.has(drawing)) {
      const geometry = new BufferGeometry()
        .setAttribute('position', new BufferAttribute(positions, 3))
        .setAttribute('normal', new BufferAttribute(normals, 3))
        .setIndex(
          new BufferAttribute(
            new Uint32Array(positions.length / 3).map((_, corner) => corner),
            1,
          ),
        )
      geometries.set(drawing, geometry)
    }
    return part(geometries.get(drawing)!, color, fit)
  }, [drawing, color, fit])
}

/** A mesh with its edges. Creases and boundaries are gold. */
export function Surface({ drawing }: { drawing: Drawing }): ReactElement {
  const place = usePlace()
  const [edges, sharpEdges] = useMemo(() => [drawing.edges.map(place), drawing.sharpEdges.map(place)], [drawing, place])
  return (
    <>
      <Pass id="surface">
        <ClearAndTestDepth />
        <Gl.Enable cap="POLYGON_OFFSET_FILL" />
        <Gl.PolygonOffset factor={2} units={2} />
        <Draw name="mesh" parts={[usePart(drawing)]} program={twoSidedProgram} uniforms={{ lightPosition: LIGHT }} />
      </Pass>
      <Lines points={edges} tone="eye" width={1.5} opacity={edges.length > 600 ? 0.5 : 0.9} hidden="gone" />
      <Lines points={sharpEdges} tone="light" width={4} hidden="gone" />
    </>
  )
}

/** Dots on the side of the mesh that faces the eye, for an `<Overlay>`. */
export function Marks({ marks, tone, radius = 5 }: { marks: Mark[]; tone: Tone; radius?: number }): ReactElement {
  const { fit } = useFigure<typeof definition>().assets.model!
  const eye = useProjection().camera.position.clone().applyMatrix4(fit.clone().invert()).toArray()
  const facing = marks.filter(({ point, normal }) => dot3(normal, minus(eye, point)) > 0)
  const place = usePlace()
  return <Dots points={facing.map(({ point }) => place(point))} tone={tone} radius={radius} />
}

/** P slides over the coarse mesh, and chooses the face, edge or vertex nearest to it. */
export function Probe(): ReactElement {
  const { result, labels, set } = useFigure<typeof definition>()
  const surface = usePart(result.coarseDrawing)
  const at = usePlace()(nearestTriangle(surface.geometry, vec3(result.probeInModel)).point.toArray())
  return (
    <ProbeHandle
      name={labels.probe}
      at={at}
      small
      side="below"
      decimals={3}
      constraint={onSurface([surface])}
      onMove={(probe) => set({ probe })}
    />
  )
}

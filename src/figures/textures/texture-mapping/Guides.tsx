import { useMemo, type ReactElement } from 'react'
import { Matrix4, Vector3 } from 'three'
import { useFigure } from '#core'
import { cubeCorners, cubeEdges, round, sweep, vec3, type Point, type Vec2, type Vec3 } from '#math'
import { Arrow, Label, Lines, onSurface, ProbeHandle } from '#stage'
import type { definition } from './definition'
import { intermediates, type Intermediate } from './intermediate'

const QUARTERS = [0, 0.25, 0.5, 0.75, 1]

/** A line of the texture as it lies on the surface, as pairs of points. Every drag redraws each piece, so a straight line is one. */
function laid(surface: Intermediate, at: (share: number) => Vec2, isCurved: boolean): Vector3[] {
  const points = sweep([0, 1], isCurved ? 40 : 1, (share) => surface.pointAt(at(share)))
  return points.slice(1).flatMap((point, index) => [points[index], point])
}

/** The intermediate surface as a wire frame, with its seam and pole. */
function Wires({ toWorld }: { toWorld(point: Point): Vector3 }): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const { mapping, seam: seamSide } = params
  const { radius, height } = result
  const [grid, seam] = useMemo(() => {
    if (mapping === 'box') return [cubeEdges(cubeCorners(new Matrix4().makeScale(radius, radius, radius))), []]
    const surface = intermediates(radius, height, seamSide)[mapping]
    const rings = mapping === 'cylinder' ? [0, 1] : mapping === 'sphere' ? [0.5] : QUARTERS
    const meridian = (s: number): Vector3[] => laid(surface, (t) => [s, t], mapping === 'sphere')
    const lines = [
      // Round a cylinder or a sphere, the first and the last are the seam.
      ...(mapping === 'plane' ? QUARTERS : QUARTERS.slice(1, -1)).flatMap(meridian),
      ...rings.flatMap((t) => laid(surface, (s) => [s, t], mapping !== 'plane')),
    ]
    return [lines, mapping === 'plane' ? [] : meridian(0)]
  }, [mapping, radius, height, seamSide])
  return (
    <>
      <Lines points={grid.map(toWorld)} tone="muted" width={1.5} opacity={0.55} hidden="gone" />
      <Lines points={seam.map(toWorld)} tone="result" hidden="gone" />
      {seam.length > 0 && (mapping === 'cylinder' || result.eye.z < 0 === (seamSide === '-z')) && (
        <Label at={toWorld(seam[mapping === 'cylinder' ? seam.length - 1 : 42])} tone="result" side="above-right">
          {labels.seam}
        </Label>
      )}
      {mapping === 'sphere' && (
        <Label dot at={toWorld([0, radius, 0])} tone="result" side="above">
          {labels.pole}
        </Label>
      )}
    </>
  )
}

/** How the probe finds its coordinates, drawn around the object. */
export function Guides(): ReactElement {
  const { params, result, labels, stop, set, tuple } = useFigure<typeof definition>()
  const { intermediatePoint, radius, triangle } = result
  const toWorld = (point: Point): Vector3 => vec3(point).applyMatrix4(result.spaceToWorld)
  const probe = toWorld(result.point)
  const landed = intermediatePoint && toWorld(intermediatePoint)
  const origin = params.objectMapping === 'centroid' ? result.centroid : undefined
  const growth =
    params.mapping === 'planes'
      ? ([
          ['s', 'x', params.sPlane],
          ['t', 'y', params.tPlane],
        ] as const)
      : []
  const axes = growth.map(([name, tone, plane]) => ({
    name,
    tone,
    tip: toWorld(
      new Vector3()
        .fromArray(plane)
        .setLength(0.4 * radius)
        .add(vec3(result.point)),
    ),
  }))
  const moveTo = (to: Vec3): void =>
    set({
      point: null,
      probe: vec3(to)
        .applyMatrix4(result.objectToWorld.clone().invert())
        .toArray()
        .map((value) => round(value, 3)) as Vec3,
    })
  return (
    <>
      {landed && <Arrow from={probe} to={landed} tone="probe" width={2.5} head={0.08 * radius} />}
      {landed && origin && <Lines points={[toWorld(origin), probe]} tone="probe" dashed hidden="shown" />}
      {stop !== 'coordinates' && (
        <Lines points={triangle.map(({ point }) => toWorld(point))} join="loop" tone="probe" hidden="shown" />
      )}
      {axes.map(({ name, tone, tip }) => (
        <Arrow key={name} from={probe} to={tip} tone={tone} width={3} head={0.1 * radius} hidden="shown" />
      ))}
      <ProbeHandle
        name={labels.probe}
        side="left"
        hollow
        at={probe}
        constraint={onSurface([result.object])}
        decimals={4}
        onMove={moveTo}
      />
      {stop === 'vertices' &&
        triangle.map(({ point, st }, corner) => (
          <Label key={corner} dot at={toWorld(point)} tone="probe" side={st![1] > 0.5 ? 'above' : 'below'}>
            {tuple(st!)}
          </Label>
        ))}
      {landed && (
        <Label dot at={landed} tone="probe">
          Q
        </Label>
      )}
      {axes.map(({ name, tone, tip }) => (
        <Label key={name} at={tip} tone={tone}>
          {name}
        </Label>
      ))}
      {result.surface && <Wires toWorld={toWorld} />}
    </>
  )
}

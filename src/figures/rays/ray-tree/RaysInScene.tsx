import { useMemo, type ReactElement } from 'react'
import { Vector2, Vector3, type PerspectiveCamera } from 'three'
import { useFigure } from '#core'
import { vec3, type Point } from '#math'
import { sceneCamera, sketchBounds, SketchPass, surfacesOf, type RayScene } from '#raytracing'
import { Arrow, Label, Lines, Viewport, type OrbitCamera } from '#stage'
import type { definition } from './definition'
import { RAY_TONES } from './TreeOfRays'
import type { RayNode } from './trace'

/** Looks at the eye and the objects from the side. */
function sideCamera(scene: RayScene): OrbitCamera {
  const eye = sceneCamera(scene, 1)
  const bounds = sketchBounds(surfacesOf(scene)).expandByPoint(eye.position)
  // Room for a light nearby, but a far one must not shrink the objects.
  const nearby = bounds.clone().expandByScalar(bounds.getSize(new Vector3()).length() / 4)
  for (const { position } of scene.lights ?? []) bounds.expandByPoint(nearby.clampPoint(vec3(position), new Vector3()))
  const { x, z } = eye.getWorldDirection(new Vector3())
  const distance = 1.3 * Math.max(1, bounds.getSize(new Vector3()).length())
  return {
    target: bounds.getCenter(new Vector3()).toArray(),
    distance,
    azimuth: (Math.atan2(-x, -z) * 180) / Math.PI + 80,
    elevation: 22,
    aspect: 1.3,
  }
}

function imagePlane(camera: PerspectiveCamera, distance: number): Vector3[] {
  const { x, y } = camera.getViewSize(distance, new Vector2())
  return [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([right, up]) => camera.localToWorld(new Vector3((right * x) / 2, (up * y) / 2, -distance)))
}

export function RaysInScene({ nodes, selected }: { nodes: RayNode[]; selected: RayNode }): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const { scene } = params
  const camera = useMemo(() => sideCamera(scene), [scene])
  const unit = camera.distance / 10
  const eye = result.camera.position
  const window = imagePlane(result.camera, 0.7 * unit)

  const endOf = ({ hit, origin, direction, kind }: RayNode): Point =>
    hit?.point ?? vec3(origin).addScaledVector(vec3(direction), (kind === 'primary' ? 7 : 1.1) * unit)
  const shadowRays = (some: RayNode[]): Point[] =>
    some.flatMap(({ hit, shadowRays: rays }) => rays.flatMap(({ end }) => [hit!.point, end]))
  const blocked = nodes.flatMap((node) => node.shadowRays).filter(({ visibility }) => visibility === 0)
  return (
    <Viewport title={labels.raysTitle} description={labels.rays} camera={camera}>
      <SketchPass scene={scene} />
      <Lines
        points={window.flatMap((corner, index) => [eye, corner, corner, window[(index + 1) % 4]])}
        tone="eye"
        width={1.5}
        opacity={0.55}
      />
      <Lines points={shadowRays(nodes)} tone="shadow" width={1.5} opacity={0.45} dashed />
      <Lines points={shadowRays([selected])} tone="shadow" width={2.5} dashed />
      {nodes.map((node, index) => (
        <Arrow
          key={index}
          from={node.origin}
          to={endOf(node)}
          tone={RAY_TONES[node.kind]}
          width={node === selected ? 4 : 1.5 + node.weight * 1.2}
          head={0.15 * unit}
        />
      ))}
      <Label dot at={eye} tone="eye" side="above">
        {labels.eye}
      </Label>
      {result.world.lights.map(({ position }, index) => (
        <Label key={index} dot at={position} tone="light">
          {labels.light}
        </Label>
      ))}
      {blocked.map(({ end }, index) => (
        <Label key={index} dot at={end} tone="shadow" />
      ))}
      {selected.hit && <Label dot at={selected.hit.point} tone={RAY_TONES[selected.kind]} />}
    </Viewport>
  )
}

import { useMemo, type ReactElement, type ReactNode } from 'react'
import { Vector3, type Ray } from 'three'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { cssColor, sweep, vec3, type Point } from '#math'
import { sketchBounds, SketchPass, surfacesOf } from '#raytracing'
import { Arrow, Label, Lines, useProjection, Viewport } from '#stage'
import { Dots, Overlay, Player } from '#ui'
import type { definition } from './definition'
import { ScanPlayer } from './ScanPlayer'
import { RAY_TONES, type ShownRay } from './shownRays'
import { imagePlane, sideCamera } from './sideView'

/** The colours' way back is played in this many steps. */
const FRAMES = 100

/** A light outside the picture is named where its ray leaves. */
function LightLabel({ at, from }: { at: Point; from: Point }): ReactElement {
  const { labels } = useFigure<typeof definition>()
  const projection = useProjection()
  const way = sweep([0, 1], 40, (share) => vec3(at).lerp(vec3(from), share))
  const seen = way.find((point) => projection.contains(projection.toScreen(point) ?? [-1, -1])) ?? way[0]
  return (
    <Label dot={seen === way[0]} at={seen} tone="light">
      {seen === way[0] ? labels.light : labels.toLight}
    </Label>
  )
}

/** This view shows every object, so it says which of them some rays pass through. */
function HiddenLabels(): ReactNode {
  const { params, result, labels } = useFigure<typeof definition>()
  return result.world.sights.hidden.map((kinds, index) => {
    if (kinds.length === 0) return null
    const bounds = sketchBounds(surfacesOf({ objects: [params.scene.objects[index]] }))
    return (
      <Label key={index} at={bounds.getCenter(new Vector3()).setY(bounds.max.y)} tone="result" side="above">
        {fill(labels.hiddenFrom, { rays: kinds.map((kind) => labels[`${kind}Rays`]).join(', ') })}
      </Label>
    )
  })
}

/** The chosen pixel's rays. A bead on each has the colour that it brings back, and a click chooses the nearest. */
export function RaysInScene({ rays, selected }: { rays: ShownRay[]; selected: ShownRay }): ReactElement {
  const { params, result, labels, stop, set } = useFigure<typeof definition>()
  const { scene, flow } = params
  const camera = useMemo(() => sideCamera(scene), [scene])
  const unit = camera.distance / 12
  const eye = result.camera.position
  const window = imagePlane(result.camera, 0.6 * unit)

  const hasLight = stop !== 'eye-ray'
  const endOf = ({ node: { hit, origin, direction, kind } }: ShownRay): Vector3 =>
    hit ? vec3(hit.point) : vec3(origin).addScaledVector(vec3(direction), (kind === 'primary' ? 6 : 1.1) * unit)
  const shadowRays = (some: ShownRay[]): Point[] =>
    hasLight ? some.flatMap(({ node }) => node.shadowRays.flatMap(({ end }) => [node.hit!.point, end])) : []
  const blocked = rays.flatMap(({ node }) => node.shadowRays).filter(({ visibility }) => visibility === 0)
  const pick = (sight: Ray): void => {
    const gapTo = (ray: ShownRay): number => sight.distanceSqToSegment(vec3(ray.node.origin), endOf(ray))
    set({ ray: rays.reduce((best, ray) => (gapTo(ray) < gapTo(best) ? ray : best)).path })
  }
  // A colour that has arrived is part of its parent's, and has no bead of its own.
  const beads = rays.filter(({ path, returned }) => returned !== undefined && (returned < 1 || path === 'P'))
  const beadAt = (ray: ShownRay): Vector3 => {
    const home =
      ray.path === 'P' ? eye.clone().addScaledVector(vec3(ray.node.direction), 0.6 * unit) : vec3(ray.node.origin)
    return endOf(ray).lerp(home, ray.returned!)
  }
  const isChosenWay = ({ path }: ShownRay): boolean => selected.path.startsWith(path) || path.startsWith(selected.path)
  return (
    <Viewport description={labels.rays} camera={camera} onPick={pick}>
      <SketchPass scene={scene} fading={0.62} glassFading={0.1} />
      <Lines
        points={window.flatMap((corner, index) => [eye, corner, corner, window[(index + 1) % 4]])}
        tone="eye"
        width={1.5}
        opacity={0.55}
      />
      <Lines points={shadowRays(rays)} tone="light" width={1.5} opacity={0.4} dashed />
      <Lines points={shadowRays([selected])} tone="light" width={2.5} dashed />
      {rays.map((ray) => (
        <Arrow
          key={ray.path}
          from={ray.node.origin}
          to={endOf(ray)}
          tone={RAY_TONES[ray.node.kind]}
          width={ray === selected ? 5 : 2 + 2 * ray.node.weight}
          opacity={isChosenWay(ray) ? 1 : 0.35}
          head={0.17 * unit}
        />
      ))}
      <Overlay>
        {beads.map((ray) => (
          <g key={ray.path}>
            <Dots points={[beadAt(ray)]} color="#fff" radius={7.5 + 2 * ray.node.weight} />
            <Dots points={[beadAt(ray)]} color={cssColor(ray.node.color)} radius={5.5 + 2 * ray.node.weight} />
          </g>
        ))}
      </Overlay>
      <Label dot at={eye} tone="eye" side="below">
        {labels.eye}
      </Label>
      <Label
        dot={Boolean(selected.node.hit) && flow === 1}
        at={endOf(selected)}
        tone={RAY_TONES[selected.node.kind]}
        side="above-left"
      >
        {`${labels[`${selected.node.kind}Word`]} → ${labels[selected.target]}`}
      </Label>
      {hasLight &&
        result.world.lights.map(({ position }, index) => (
          <LightLabel key={index} at={position} from={rays[0].node.hit?.point ?? position} />
        ))}
      {blocked.map(({ end }, index) => (
        <Label key={index} dot at={end} tone="shadow">
          {selected.node.shadowRays.some((ray) => ray.end === end) ? labels.blocked : undefined}
        </Label>
      ))}
      <HiddenLabels />
      {params.scan && <ScanPlayer />}
      {!params.scan && rays.length > 1 && (
        <Player
          label={labels.flow}
          at={Math.round(flow * FRAMES)}
          last={FRAMES}
          rate={20}
          onChange={(frame) => set({ flow: frame / FRAMES })}
        />
      )}
    </Viewport>
  )
}

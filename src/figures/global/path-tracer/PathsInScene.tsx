import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { overview, SketchPass } from '#raytracing'
import { Label, Lines, Viewport } from '#stage'
import type { definition } from './definition'
import { drawnPaths, segmentsOf } from './drawnPaths'
import type { Walk } from './tracePath'

/** The pixel's first paths, with one of them picked out and spelt at its vertices. */
export function PathsInScene({ walks }: { walks: Walk[] }): ReactElement {
  const { params, labels } = useFigure<typeof definition>()
  const { scene } = params
  const camera = useMemo(() => overview(scene), [scene])
  const { first, shadowRays, best, vertices } = drawnPaths(walks, camera.distance / 15)
  return (
    <Viewport title={labels.pathsTitle} description={labels.paths} camera={camera}>
      <SketchPass scene={scene} />
      <Lines points={first.flatMap(segmentsOf)} tone="eye" width={1.5} opacity={0.3} />
      <Lines points={shadowRays} tone="light" width={1.5} opacity={0.35} dashed />
      {best.length > 0 && <Lines points={best} join="strip" tone="probe" width={3} />}
      {vertices.map(({ letter, tone, at }, index) => (
        <Label key={index} dot at={at} tone={tone}>
          {letter}
        </Label>
      ))}
    </Viewport>
  )
}

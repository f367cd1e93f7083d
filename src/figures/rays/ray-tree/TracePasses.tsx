import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { radians, type Vec3 } from '#math'
import { MOST_LIGHTS, tracerProgram } from '#raytracing'
import { DrawScreen, Pass, screenProgram, usePalette, useTarget } from '#stage'
import type { definition } from './definition'
import cells from './cells.frag.glsl'
import { gridOf, HEIGHT, WIDTH } from './params'
import { sightCode } from './sights'
import whitted from './whitted.frag.glsl'

const cellsProgram = screenProgram('cells', cells)

const forAllLights = (triples: Vec3[]): number[] =>
  Array.from({ length: MOST_LIGHTS }, (_, light) => triples[light] ?? [0, 0, 0]).flat()

/** One ray tree per cell of the grid, kept in a target so that picking a pixel traces nothing again. */
export function TracePasses(): ReactElement {
  const { params, result, stepIndex } = useFigure<typeof definition>()
  const { cellSize, scan } = params
  const { scene, sights, lights, ...settings } = result.world
  const { fov, aspect, matrixWorld } = result.camera
  const program = useMemo(
    () => tracerProgram('whitted', `${whitted}\n${sightCode(scene, sights.hidden)}`, scene),
    [scene, sights],
  )
  const target = useTarget('image', ...gridOf(cellSize))
  const blank = usePalette().stage
  const halfHeight = Math.tan(radians(fov) / 2)
  const uniforms = {
    ...settings,
    maxDepth: stepIndex,
    cameraToWorld: matrixWorld,
    halfWindow: [halfHeight * aspect, halfHeight],
    cellInImage: [cellSize / WIDTH, cellSize / HEIGHT],
    lightPositions: forAllLights(lights.map(({ position }) => position)),
    lightColors: forAllLights(lights.map(({ color }) => color)),
    lightCount: lights.length,
  }
  const mostRays = 2 ** (stepIndex + 1) * (1 + lights.length)
  const lastCell = scan ? result.cell : [0, -1]
  return (
    <>
      <Pass id="trace" target={target} targetIs="reused">
        <DrawScreen program={program} uniforms={uniforms} cost={mostRays * scene.materials.length} />
      </Pass>
      <Pass id="show" aid>
        <DrawScreen program={cellsProgram} uniforms={{ image: target.texture, cellSize, lastCell, blank }} />
      </Pass>
    </>
  )
}

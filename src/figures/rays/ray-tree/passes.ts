import { radians, type Vec2, type Vec3 } from '#math'
import { MOST_LIGHTS, rayProgram, rayUniforms, sceneCamera, type RayScene } from '#raytracing'
import { createTarget, drawScreen, screenProgram, type PassData } from '#stage'
import cells from './cells.frag.glsl'
import { HEIGHT, WIDTH } from './params'
import type { World } from './trace'
import whitted from './whitted.frag.glsl'

const whittedProgram = screenProgram('whitted', whitted)
const cellsProgram = screenProgram('cells', cells)

export const gridSize = (cellSize: number): Vec2 => [Math.ceil(WIDTH / cellSize), Math.ceil(HEIGHT / cellSize)]

/** One ray tree per cell, kept in a target so that picking a pixel traces nothing again. */
export function tracePass(scene: RayScene, { surfaces, lights, ...settings }: World, cellSize: number): PassData {
  const camera = sceneCamera(scene, WIDTH / HEIGHT)
  const halfHeight = Math.tan(radians(camera.fov) / 2)
  const padded = (triples: Vec3[]): number[] => [
    ...triples.flat(),
    ...Array<number>(3 * (MOST_LIGHTS - triples.length)).fill(0),
  ]
  const uniforms = {
    ...settings,
    ...rayUniforms(surfaces),
    cameraToWorld: camera.matrixWorld,
    halfWindow: [halfHeight * camera.aspect, halfHeight],
    cellInImage: [cellSize / WIDTH, cellSize / HEIGHT],
    lightPositions: padded(lights.map(({ position }) => position)),
    lightColors: padded(lights.map(({ color }) => color)),
    lightCount: lights.length,
  }
  const target = createTarget('image', ...gridSize(cellSize))
  return {
    id: 'trace',
    target,
    targetIs: 'reused',
    commands: [drawScreen(rayProgram(whittedProgram, surfaces), uniforms)],
  }
}

export function showPass(traced: PassData, cellSize: number, blank: Vec3, lastCell: Vec2 = [0, -1]): PassData {
  const uniforms = { image: traced.target!.texture, cellSize, lastCell, blank }
  return { id: 'show', aid: true, commands: [drawScreen(cellsProgram, uniforms)] }
}

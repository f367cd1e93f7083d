import { Vector3 } from 'three'
import { plus, scaled, type Vec2 } from '#math'
import {
  areaLamps,
  DEFAULT_LIGHTS,
  MOST_LIGHTS,
  packScene,
  sceneCamera,
  shrunk,
  surfacesOf,
  type RayScene,
} from '#raytracing'
import { listNodes } from './listNodes'
import { HEIGHT, WIDTH, type Params } from './params'
import { sightsOf } from './sights'
import { trace, type World } from './trace'

/** Whitted's tracer has only point lights. A scene that names none gets one just off each emissive face. */
function standInLights(scene: RayScene): NonNullable<RayScene['lights']> {
  const lamps = areaLamps(surfacesOf(scene)).slice(0, MOST_LIGHTS).map(shrunk)
  const brightest = lamps.reduce((sum, { strength }) => sum + Math.max(...strength), 0)
  const lights = lamps.map((lamp) => ({
    position:
      'normal' in lamp ? plus(lamp.origin, lamp.normal, 0.05) : plus(lamp.origin, [0, -1, 0], 1.05 * lamp.radius),
    color: scaled(lamp.strength, 1 / brightest),
  }))
  return lights.length > 0 ? lights : DEFAULT_LIGHTS
}

function worldOf({ scene, maxDepth, threshold, glassShadows, hiddenObject, hiddenFrom }: Params): World {
  const { lights = standInLights(scene), background = [0.38, 0.62, 0.92], ambient = [0.2, 0.2, 0.2] } = scene
  return {
    scene: packScene(scene),
    sights: sightsOf(scene, hiddenObject, hiddenFrom),
    lights: lights.map(({ position, color = [1, 1, 1] }) => ({ position, color })),
    background,
    ambient,
    maxDepth,
    threshold,
    filtersShadows: glassShadows === 'filtered',
  }
}

export function model(params: Params) {
  const { pixel, cellSize } = params
  const world = worldOf(params)
  const camera = sceneCamera(params.scene, WIDTH / HEIGHT)
  const cell = pixel.map((index) => Math.floor(index / cellSize)) as Vec2
  const centreNdc: Vec2 = [((cell[0] + 0.5) * cellSize * 2) / WIDTH - 1, ((cell[1] + 0.5) * cellSize * 2) / HEIGHT - 1]
  const direction = new Vector3(...centreNdc, 0).unproject(camera).sub(camera.position).normalize()

  const tree = trace(world, camera.position.toArray(), direction.toArray())
  const rayCount = listNodes(tree).reduce((count, { node }) => count + 1 + node.shadowRays.length, 0)
  return { world, camera, cell, tree, color: tree.color, rayCount, direct: tree.direct, kr: tree.kr }
}

export type Result = ReturnType<typeof model>

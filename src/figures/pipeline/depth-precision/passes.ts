import { Matrix4, OrthographicCamera, PerspectiveCamera, PlaneGeometry, Vector3, type Camera } from 'three'
import { part } from '#assets'
import { acrossNormal } from '#math'
import { CLEAR_COLOR_AND_DEPTH, draw, gl, surfaceProgram, uniform, type PassData } from '#stage'
import { HALF_HEIGHT, type Result } from './model'
import panel from './panel.frag.glsl'
import type { Params } from './params'

const program = surfaceProgram('panel', panel)
/** As in any real scene, the two are cut into different triangles, and so round differently. */
const wall = new PlaneGeometry(1, 1, 1, 1)
const poster = new PlaneGeometry(1, 1, 7, 5)

export function cameraOf({ projection, near, far, eyeZ }: Params, aspect: number): Camera {
  if (projection === 'perspective')
    return new PerspectiveCamera((360 / Math.PI) * Math.atan(HALF_HEIGHT), aspect, near, far)
  const half = -eyeZ * HALF_HEIGHT
  return new OrthographicCamera(-half * aspect, half * aspect, half, -half, near, far)
}

export function fightPasses(
  { gap, offsetFactor, offsetUnits }: Params,
  { distance, lean, largest }: Result,
): PassData[] {
  const normal = new Vector3(...lean, 1).normalize()
  const { right, up } = acrossNormal(normal)
  const placed = (behind: number, width: number, height: number): Matrix4 =>
    new Matrix4()
      .makeBasis(right, up, normal)
      .scale(new Vector3(width, height, 1).multiplyScalar(distance))
      .setPosition(0, 0, -distance - behind)
  const commands = [
    CLEAR_COLOR_AND_DEPTH,
    gl.enable('DEPTH_TEST'),
    gl.depthFunc('LESS'),
    draw('wall', [part(wall, undefined, placed(gap, 0.7, 0.39))], program, {
      largest,
      isPoster: false,
      polygonOffset: [0, 0],
    }),
    uniform('polygonOffset', `vec2(${offsetFactor}, ${offsetUnits})`, [offsetFactor, offsetUnits], [0, 0]),
    draw('poster', [part(poster, undefined, placed(0, 0.52, 0.29))], program, { largest, isPoster: true }),
  ]
  return [{ id: 'draw', commands }]
}

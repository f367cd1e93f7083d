import { CircleGeometry } from 'three'
import { ball, COLORS, part, type Part } from '#assets'
import type { Vec4 } from '#math'
import { CLEAR_COLOR_AND_DEPTH, draw, gl, surfaceProgram, type PassData, type Program } from '#stage'
import fragment from './occlusion.frag.glsl'
import type { Params } from './params'

const programs: Program[] = []
const disc = new CircleGeometry(2.55, 96).rotateX(-Math.PI / 2)
/** Pale, so that the shading shows. */
const BALL_COLORS = ['#f2b49b', '#a5d8cd', '#b9c4f2', '#f2d78f', '#e3bfe6']

export const partsOf = (spheres: Vec4[]): Part[] => [
  ...spheres.map((sphere, index) => {
    const [x, y, z, radius] = sphere
    return { ...ball(BALL_COLORS[index % BALL_COLORS.length], [x, y - radius, z], radius), uniforms: { own: sphere } }
  }),
  part(disc, COLORS.paper),
]

function programFor(count: number): Program {
  const tests = Array.from(
    { length: count },
    (_, index) => `\n  nearest = min(nearest, sphereDistance(origin, direction, spheres[${index}]));`,
  )
  return surfaceProgram(
    'occlusion',
    `#define SPHERES ${count}\n${fragment.replace(/.*is written out here.*/, `$&${tests.join('')}`)}`,
  )
}

export function occlusionPasses(
  parts: Part[],
  { spheres, method, rays, sampling, falloff, distance, seed }: Omit<Params, 'probe'>,
): PassData[] {
  const program = (programs[spheres.length] ??= programFor(spheres.length))
  const uniforms = {
    // One spare entry, since an array may not be empty.
    spheres: [...spheres.flat(), 0, 0, 0, 0],
    own: [0, 0, 0, 0],
    rayCount: method === 'rays' ? rays : 0,
    sumsFormFactors: method === 'form-factors',
    isCosineWeighted: sampling === 'cosine',
    reach: falloff === 'none' ? 1e29 : distance,
    fading: falloff === 'linear' ? 1 / distance : 0,
    seed,
  }
  return [
    {
      id: 'occlusion',
      commands: [
        CLEAR_COLOR_AND_DEPTH,
        gl.enable('DEPTH_TEST'),
        gl.enable('CULL_FACE'),
        draw('scene', parts, program, uniforms),
      ],
    },
  ]
}

import type { ReactElement } from 'react'
import { CircleGeometry } from 'three'
import { ball, COLORS, part, type Part } from '#assets'
import { useFigure } from '#core'
import type { Vec4 } from '#math'
import { ClearAndTestDepth, Draw, Pass, surfaceProgram } from '#stage'
import type { definition } from './definition'
import fragment from './occlusion.frag.glsl'
import { MOST_SPHERES, type Params } from './params'

const program = surfaceProgram('occlusion', fragment)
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

export function OcclusionPass({ parts, method }: { parts: Part[]; method: Params['method'] }): ReactElement {
  const { spheres, rays, sampling, falloff, distance, seed } = useFigure<typeof definition>().params
  const uniforms = {
    spheres: Array.from({ length: MOST_SPHERES }, (_, index) => spheres[index] ?? [0, 0, 0, 0]).flat(),
    sphereCount: spheres.length,
    own: [0, 0, 0, 0],
    rayCount: method === 'rays' ? rays : 0,
    sumsFormFactors: method === 'form-factors',
    isCosineWeighted: sampling === 'cosine',
    reach: falloff === 'none' ? 1e8 : distance,
    fading: falloff === 'linear' ? 1 / distance : 0,
    seed,
  }
  return (
    <Pass id="occlusion">
      <ClearAndTestDepth cull />
      <Draw
        name="scene"
        parts={parts}
        program={program}
        uniforms={uniforms}
        cost={uniforms.rayCount * spheres.length}
      />
    </Pass>
  )
}

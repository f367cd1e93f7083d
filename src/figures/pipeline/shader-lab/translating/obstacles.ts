export const STAGES = ['vertex', 'geometry', 'fragment'] as const
export type Stage = (typeof STAGES)[number]

/** Something that WebGL2 or this figure cannot give a shader. */
export interface Obstacle {
  stage: Stage
  line: number
  name: string
  reason: 'feature' | 'uniform' | 'output' | 'varying' | 'layout' | 'size'
}

/** Something that runs, but not quite as it was written. */
export interface Note {
  kind: 'undeclared' | 'unsent' | 'unwritten' | 'depthOnly'
  name: string
}

export const NOT_IN_ES =
  /^(#include|noperspective|double|d(vec|mat)[234]\w*|[iu]?sampler(1D\w*|2DRect\w*|Buffer|2DMS\w*)|subroutine|E(mitVertex|ndPrimitive)|noise[1-4]|texture(Gather|QueryLod)|gl_\w+)$/

export const BUILT_INTO_ES =
  /^gl_(Position|PointSize|VertexID|InstanceID|Frag(Coord|Depth)|FrontFacing|PointCoord|DepthRange|Max\w+)$/

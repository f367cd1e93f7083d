import { useMemo, type ReactElement } from 'react'
import type { Matrix4 } from 'three'
import type { Part } from '#assets'
import { useFigure } from '#core'
import { AlphaBlend, ClearAndTestDepth, Draw, Gl, Pass, usePalette, type Uniforms } from '#stage'
import type { definition } from './definition'
import dotFragment from './dot.frag.glsl'
import type { DrawCall, Fragment, Primitive } from './drawCall'
import facetFragment from './facet.frag.glsl'
import vertex from './held.vert.glsl'
import { cubes, dots, facets, shaded, unshaded } from './shapes'
import { hasReached, type Stage } from './stages'
import type { Trail } from './trail'

const facetProgram = { name: 'facet', vertex, fragment: facetFragment }
const dotProgram = { name: 'dot', vertex, fragment: dotFragment }

/** Dark in either theme, since it lies on the facets. */
const EDGE = [0.12, 0.13, 0.18]

const without = <T,>(all: T[], kept: Iterable<T>): T[] => {
  const set = new Set(kept)
  return all.filter((one) => !set.has(one))
}

function primitivesAt(call: DrawCall, stage: Stage): Primitive[] {
  if (hasReached(stage, 'culling')) return call.kept
  if (hasReached(stage, 'clipping')) return call.clipped
  return stage === 'geometry' ? call.emitted : stage === 'tessellation' ? call.tessellated : call.assembled
}

/** What a stage hands on, what it drops, and the triangles that show as outlines only. */
function shapesAt(call: DrawCall, stage: Stage): Partial<Record<'solid' | 'dropped' | 'outlined' | 'dots', Part[]>> {
  const { fragments, size } = call
  const triangles = (): Part[] => facets(primitivesAt(call, stage))
  const written = (): Fragment[] => [...call.framebuffer.values()]
  if (stage === 'vertex') return { dots: dots(call.vertices) }
  if (stage === 'clipping') return { solid: triangles(), dropped: facets(without(call.emitted, call.clipped)) }
  if (stage === 'culling') return { solid: triangles(), dropped: facets(without(call.clipped, call.kept)) }
  if (stage === 'raster') return { solid: cubes(fragments, size, unshaded), outlined: triangles() }
  if (stage === 'fragment') return { solid: cubes(fragments, size, shaded) }
  if (stage === 'tests')
    return { solid: cubes(written(), size, shaded), dropped: cubes(without(fragments, written()), size, shaded) }
  return { solid: triangles() }
}

function followedAt(call: DrawCall, stage: Stage, trail: Trail): Part[] {
  if (stage === 'vertex') return dots(trail.vertices.map((index) => call.vertices[index]))
  if (!hasReached(stage, 'raster')) return facets(primitivesAt(call, stage).filter(trail.includes))
  const own = call.fragments.filter(({ primitive }) => trail.includes(primitive))
  // The fragment shader's colours are the point there, so nothing tints them.
  return stage === 'fragment' ? [] : cubes(own, call.size, shaded)
}

/** Draws what one stage holds. What it drops is pink, and what is being followed is blue. */
export function Holdings({ stage, fromClip }: { stage: Stage; fromClip: Matrix4 }): ReactElement {
  const { call, trail } = useFigure<typeof definition>().result
  const { probe, result: pink } = usePalette()
  const shapes = useMemo(() => shapesAt(call, stage), [call, stage])
  const followed = useMemo(() => followedAt(call, stage, trail), [call, stage, trail])
  const areCubes = hasReached(stage, 'raster')
  const edge = (color: number[], alpha: number): number[] => [...color, areCubes ? 0 : alpha]
  const plain = {
    ...{ fromClip, dotSize: 0.03, tint: [0, 0, 0, 0], opacity: 1 },
    relief: areCubes && stage !== 'tests' ? 0 : 0.4,
    edgeColor: edge(EDGE, 0.6),
  }
  const blue = { tint: [...probe, 0.9], edgeColor: edge([1, 1, 1], 0.9), dotSize: 0.036 }
  const draw = (parts: Part[] | undefined, look?: Uniforms): ReactElement | undefined => {
    const program = stage === 'vertex' ? dotProgram : facetProgram
    return parts && <Draw name="held" {...{ parts, program }} uniforms={{ ...plain, ...look }} />
  }
  return (
    <Pass id="held" aid>
      <ClearAndTestDepth />
      <AlphaBlend />
      <Gl.DepthFunc func="LEQUAL" />
      {draw(shapes.solid ?? shapes.dots)}
      {draw(followed, blue)}
      <Gl.Enable cap="POLYGON_OFFSET_FILL" />
      {/* A cut triangle is drawn whole, just behind the part that was kept. */}
      <Gl.PolygonOffset factor={1} units={8} />
      {draw(shapes.dropped, { tint: [...pink, 1], opacity: areCubes ? 1 : 0.42, edgeColor: edge(pink, 0.9) })}
      <Gl.Disable cap="POLYGON_OFFSET_FILL" />
      <Gl.DepthMask write={false} />
      <Gl.DepthFunc func="GREATER" />
      {draw(stage === 'vertex' ? undefined : followed, { ...blue, opacity: 0.35 })}
      <Gl.DepthFunc func="ALWAYS" />
      {draw(shapes.outlined, { opacity: 0, edgeColor: [...EDGE, 0.6] })}
    </Pass>
  )
}

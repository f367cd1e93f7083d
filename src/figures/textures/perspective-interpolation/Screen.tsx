import { useMemo, type ReactElement } from 'react'
import { BufferGeometry, PerspectiveCamera } from 'three'
import { part, surfaceTexture } from '#assets'
import { useFigure } from '#core'
import { clamp, degrees, round, vec3, type Vec2, type Vec3 } from '#math'
import { Draw, Gl, Pass, ProbeHandle, Viewport, type Program } from '#stage'
import { Overlay, Path } from '#ui'
import type { definition } from './definition'
import vertex from './divided.vert.glsl'
import fragment from './interpolated.frag.glsl'
import { cellTriangles, HALF_HEIGHT, pointAt } from './model'

const program: Program = { name: 'interpolate', vertex, fragment }

const trianglesOf = (cells: number): Vec2[][] =>
  Array.from({ length: cells ** 2 }, (_, cell) => cellTriangles(cell % cells, Math.floor(cell / cells), cells)).flat()

/** The quad as the eye sees it, by one of the two methods. */
export function Screen({ isCorrect, main }: { isCorrect: boolean; main: boolean }): ReactElement {
  const { params, result, assets, labels, stop, set, tuple } = useFigure<typeof definition>()
  const { edges } = result
  const triangles = useMemo(() => trianglesOf(params.subdivisions), [params.subdivisions])
  const quad = useMemo(() => [part(new BufferGeometry().setFromPoints(triangles.flat().map(vec3)))], [triangles])
  const uniforms = { image: surfaceTexture(assets.texture), isCorrect, edges: edges.flat(), halfHeight: HALF_HEIGHT }
  // The lens fits the nearest that an edge can come, so that it does not zoom while the quad turns.
  const nearest = params.depths ? Math.min(...params.depths) : params.distance - 0.85
  const camera = (aspect: number): PerspectiveCamera => {
    const halfHeight = Math.max(0.66 / nearest, 1.3 / aspect / (nearest + 0.85))
    return new PerspectiveCamera(2 * degrees(Math.atan(halfHeight)), aspect, 0.05, 200)
  }

  const moveTo = ([x, y, z]: Vec3): void => {
    const [left, right] = edges.map(([edge, w]) => edge / w)
    const across = clamp((x / -z - left) / (right - left), 0, 1)
    const top = HALF_HEIGHT * ((1 - across) / edges[0][1] + across / edges[1][1])
    set({ probe: [round(across, 3), round(clamp((y / -z / top + 1) / 2, 0, 1), 3)] })
  }
  const tone = isCorrect ? 'normal' : 'x'
  const sides = triangles.flatMap(([a, b, c]) => [a, b, b, c, c, a]).map((st) => pointAt(edges, st))
  return (
    <Viewport main={main} description={isCorrect ? labels.correctPicture : labels.linearPicture} camera={camera}>
      <Pass id="draw">
        <Gl.Clear color depth />
        <Draw name="quad" parts={quad} program={program} uniforms={uniforms} />
      </Pass>
      <span className="gfx-corner gfx-top-right gfx-picture-title">
        <b data-tone={tone}>{isCorrect ? labels.correct : labels.linear}</b>
      </span>
      <Overlay>{params.showEdges && <Path points={sides} join="pairs" tone={tone} />}</Overlay>
      {stop !== 'question' && stop !== 'subdivide' && (
        <ProbeHandle
          name={isCorrect ? labels.probe : labels.linearProbe}
          hollow
          at={pointAt(edges, result.correct)}
          decimals={4}
          valueText={tuple(params.probe)}
          onMove={moveTo}
        />
      )}
    </Viewport>
  )
}

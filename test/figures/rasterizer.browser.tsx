import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Rasterizer } from '../../src'
import { model } from '../../src/figures/pipeline/rasterizer/model'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'
import { rawGl } from '../support/rawGl.ts'

describe('rasterizer', () => {
  test('coverage, colours and depth are the GPU’s, away from ties', () => {
    const { gl, uniform, render } = rawGl(
      16,
      12,
      'uniform vec3 points[3], colors[3]; out vec3 color; void main() { color = colors[gl_VertexID]; gl_Position = vec4(points[gl_VertexID] / vec3(8, 6, 0.5) - 1.0, 1); }',
      'in vec3 color; void main() { result = vec4(color, gl_FragCoord.z); }',
    )
    const fixed = {
      gridSize: [16, 12],
      tieRule: 'top-left',
      neighbor: null,
      depths: [0.2, 0.9, 0.5],
      colors: [
        [1, 0.2, 0],
        [0, 1, 0.4],
        [0.3, 0, 1],
      ],
    }
    // GPUs snap vertices to at least a sixteenth of a pixel.
    const point = fc.tuple(fc.nat(256), fc.nat(192)).map((pair) => pair.map((value) => value / 16))
    let compared = 0
    fc.assert(
      fc.property(fc.tuple(point, point, point), fc.constantFrom('edge-functions', 'scanline'), (triangle, method) => {
        gl.uniform3fv(
          uniform('points'),
          triangle.flatMap((vertex, index) => [...vertex, fixed.depths[index]]),
        )
        gl.uniform3fv(uniform('colors'), fixed.colors.flat())
        const read = render(() => gl.drawArrays(gl.TRIANGLES, 0, 3))
        for (let index = 0; index < 192; index += 5) {
          const pixel = [index % 16, index >> 4]
          const { edgeValues, color, depth } = model({ ...fixed, triangle, method, pixel })
          if (edgeValues.includes(0)) continue
          expectClose(color ? [...color, depth] : [0, 0, 0, 0], read(...pixel), 1e-3)
          if (color) compared++
        }
      }),
      { numRuns: 50 },
    )
    expect(compared).toBeGreaterThan(50)
  })

  test('vertices and probe follow mouse and keys, and no area is explained', async () => {
    const figure = await mount(Rasterizer)
    const { fragmentCount } = figure.values
    await figure.drag('Vertex C', 0, 80)
    expect(figure.values.fragmentCount).toBeLessThan(fragmentCount)
    await figure.press('Probe P', '{ArrowRight}{ArrowDown}')
    expect(figure.params.pixel).toEqual([9, 3])
    await figure.set({ triangle: '0.5 0.5 2.5 2.5 6.5 6.5' })
    expect(figure.values).toMatchObject({ barycentric: null, fragmentCount: 0 })
    expect(figure.root.textContent).toContain('has no area')
  })
})

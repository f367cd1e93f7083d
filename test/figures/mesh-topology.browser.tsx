import { fireEvent, waitFor } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { MeshTopology } from '../../src'
import { compute } from '../../src/catalog'
import { params } from '../../src/figures/pipeline/mesh-topology/params'
import { torusObj } from '../support/gridMesh.ts'
import { mount } from '../support/mount.tsx'
import { rawGl } from '../support/rawGl.ts'

describe('mesh-topology', () => {
  test('the GPU assembles the same triangles, facing the same way', async () => {
    const vertices = params.vertices.default
    const { gl, uniform, render } = rawGl(
      80,
      40,
      'uniform vec2 points[8]; flat out int last; void main() { last = gl_VertexID; gl_Position = vec4(points[last] / vec2(4, 2) - 1.0, 0, 1); }',
      'flat in int last; void main() { result = vec4(1, gl_FrontFacing, last, 0); }',
    )
    gl.uniform2fv(uniform('points'), vertices.flat())
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer())
    for (const [primitive, indices, frontFace] of [
      ['TRIANGLE_STRIP', [0, 1, 2, 3, 4, 5, 6, 7], 'CCW'],
      ['TRIANGLE_STRIP', [1, 2, 3, 4, 5], 'CCW'],
      ['TRIANGLE_FAN', [3, 5, 4, 2, 0, 1], 'CW'],
      ['TRIANGLES', [0, 1, 2, 1, 2, 3, 5, 7, 6, 4], 'CCW'],
    ]) {
      const { primitives, frontFacing } = await compute('mesh-topology', {
        primitive,
        indices,
        frontFace,
        drawCall: 'elements',
      })
      gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, Uint16Array.from(indices), gl.STATIC_DRAW)
      gl.frontFace(gl[frontFace])
      const read = render(() => gl.drawElements(gl[primitive], indices.length, gl.UNSIGNED_SHORT, 0))
      const centre = (corners) =>
        [0, 1].map((axis) => Math.floor((10 / 3) * corners.reduce((sum, index) => sum + vertices[index][axis], 0)))
      expect(primitives.length).toBeGreaterThan(2)
      expect(primitives.map((corners) => read(...centre(corners)))).toEqual(
        primitives.map((corners, at) => [1, Number(frontFacing[at]), corners[2], 0]),
      )
    }
  })

  test('picture and tables choose each other, at 100,000 triangles too', async () => {
    const figure = await mount(MeshTopology, {}, 700)
    const table = () => figure.getByRole('group', { name: 'Faces' })
    const chosen = () => table().querySelector('[aria-current] th')?.textContent
    await figure.drag('Chosen face', 0, -110)
    expect(figure.params.face).not.toBe(8)
    expect(chosen()).toBe(`${figure.params.face}`)

    await figure.set({ model: torusObj(250, 200), face: 61_234 })
    expect(chosen()).toBe('61234')
    expect(figure.root.querySelectorAll('tr').length).toBeLessThan(40)
    table().focus()
    await userEvent.keyboard('{End}{ArrowUp}')
    await waitFor(() => expect(chosen()).toBe('99998'))
    table().scrollTop = 0
    fireEvent.click(await waitFor(() => figure.getAllByRole('rowheader', { name: '2' })[0]))
    expect(figure.params.face).toBe(2)

    await figure.set({
      model: new File(['v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nv 0 -1 0\nf 1 2 3\nf 2 1 4\nf 1 2 5'], 'fin.obj'),
      table: 'winged-edge',
    })
    expect(figure.root.textContent).toContain('Not a manifold. Edges with over two faces: 1.')
  })

  test('dragging a vertex across an edge turns its triangle over', async () => {
    const figure = await mount(MeshTopology, { preset: 'strip' })
    await figure.drag('Vertex 0', 160, 110)
    expect(figure.values.frontFacing.slice(0, 2)).toEqual([false, true])
    await figure.press('Vertex 7', '{ArrowUp}')
    expect(figure.params.vertices[7][1]).toBeGreaterThan(0.2)
  })
})

import { Line3, Vector3 } from 'three'
import { describe, expect, onTestFinished, test } from 'vitest'
import { commands } from 'vitest/browser'
import { GraphicsPipeline } from '../../src'
import { builtInModel } from '../../src/assets/models/builtInModels'
import { defaultParams } from '../../src/core/params/resolveParams'
import { definition } from '../../src/figures/pipeline/graphics-pipeline/definition'
import vertexShader from '../../src/figures/pipeline/graphics-pipeline/mesh.vert.glsl'
import { model } from '../../src/figures/pipeline/graphics-pipeline/model'
import { Pose } from '../../src/figures/pipeline/graphics-pipeline/Pose'
import { toSrgb } from '../../src/math/color'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'
import { rawGl } from '../support/rawGl.ts'

function modelOf(changed) {
  const params = { ...defaultParams(definition), ...changed }
  return { params, ...model(params, { model: builtInModel(params.model) }) }
}

/** The figure's buffers and vertex shader, set up by hand on another context. */
function setUp({ params, call }) {
  const shader = 'in vec3 normalEye, surfaceColor; void main() { result = vec4(1.0); }'
  const raw = rawGl(...call.size, vertexShader, shader, ['gl_Position', 'normalEye', 'surfaceColor'])
  const { gl } = raw
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer())
  gl.bufferData(gl.ARRAY_BUFFER, 4 * call.buffers.floats.byteLength, gl.STATIC_DRAW)
  gl.bufferSubData(gl.ARRAY_BUFFER, 0, call.buffers.floats)
  for (const [index, name] of ['position', 'normal', 'color'].entries()) {
    gl.enableVertexAttribArray(raw.attribute(name))
    gl.vertexAttribPointer(raw.attribute(name), 3, gl.FLOAT, false, params.stride, params.offsets[index])
  }
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer())
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, call.buffers.indices, gl.STATIC_DRAW)
  for (const name of ['modelView', 'projection'])
    gl.uniformMatrix4fv(raw.uniform(name), false, call.uniforms[name].elements)
  return raw
}

/** Whether a pixel's centre is so near an edge that the GPU, which snaps corners to 1/16 of a pixel or finer, may differ. */
function grazesEdge({ kept, size }, [x, y]) {
  const centre = new Vector3(x + 0.5, y + 0.5)
  const inWindow = ({ clip }) => new Vector3(...size.map((side, axis) => ((clip[axis] / clip[3] + 1) / 2) * side))
  return kept.some(({ corners }) =>
    corners.some((corner, index) => {
      const edge = new Line3(inWindow(corner), inWindow(corners.at(index - 1)))
      return edge.closestPointToPoint(centre, true, new Vector3()).distanceTo(centre) < Math.SQRT2 / 32
    }),
  )
}

const CASES = [
  {},
  { cull: false, turn: 75, rows: 45 },
  { position: [0.9, 0.4, -3], cull: false },
  { model: 'teapot' },
  { stride: 32 },
  { stride: 0 },
  { stride: 48, offsets: [4, 0, 16] },
]
const headline = (figure) => figure.root.querySelector('.gfx-headline').textContent

describe('graphics-pipeline', () => {
  test.each(CASES)('the vertex stage equals transform feedback: %j', (changed) => {
    const result = modelOf(changed)
    const { gl } = setUp(result)
    const captured = new Float32Array(10 * result.vertexCount)
    gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, gl.createBuffer())
    gl.bufferData(gl.TRANSFORM_FEEDBACK_BUFFER, captured.byteLength, gl.STREAM_COPY)
    gl.beginTransformFeedback(gl.POINTS)
    gl.drawArrays(gl.POINTS, 0, result.vertexCount)
    gl.endTransformFeedback()
    gl.getBufferSubData(gl.TRANSFORM_FEEDBACK_BUFFER, 0, captured)
    const expected = result.call.vertices.flatMap(({ clip, normal, color }) => [...clip, ...normal, ...color])
    expectClose([...captured], expected, 1e-5)
  })

  test.each(CASES)('fragmentCount equals a count by additive blending: %j', (changed) => {
    const result = modelOf(changed)
    const { gl, render } = setUp(result)
    gl.getExtension('EXT_float_blend')
    gl.enable(gl.BLEND)
    gl.blendFunc(gl.ONE, gl.ONE)
    if (result.params.cull) gl.enable(gl.CULL_FACE)
    const at = render(() => gl.drawElements(gl.TRIANGLES, 3 * result.triangleCount, gl.UNSIGNED_INT, 0))
    const [width, height] = result.viewportSize
    const counts = Array.from({ length: width * height }, (_, place) => at(place % width, Math.floor(place / width))[0])
    expect(result.fragmentCount).toBeGreaterThan(100)
    expect(result.call.fragments).toHaveLength(result.fragmentCount)
    for (const { pixel } of result.call.fragments) counts[pixel[1] * width + pixel[0]]--
    const differing = counts.flatMap((count, place) => (count ? [[place % width, Math.floor(place / width)]] : []))
    expect(differing.filter((pixel) => !grazesEdge(result.call, pixel))).toEqual([])
    expect(Math.abs(counts.reduce((sum, count) => sum + count))).toBeLessThan(0.01 * result.fragmentCount)
  })

  test('the screen, which the GPU draws, shows the model’s colours', async () => {
    const figure = await mount(GraphicsPipeline, { panels: undefined }, 1100)
    const states = [
      {},
      { stride: 32 },
      { cull: false, depthTest: false },
      { tessellation: 2, geometryShader: 'spikes' },
    ]
    for (const changed of states) {
      await figure.set({ preset: 'basics', rows: 18, ...changed })
      const { call } = modelOf(figure.params)
      const image = await figure.pixels()
      const pose = new Pose(call.uniforms.projection, 1, 0, 0, 0)
      const wrong = [...call.framebuffer.values()].filter(({ pixel, color }) => {
        const [x, y] = pixel.map((index, axis) => (2 * index + 1) / call.size[axis] - 1)
        const seen = image.at(...image.pixelOf(pose.place([x, y, -1, 1])))
        return toSrgb(color).some((channel, index) => Math.abs(255 * channel - seen[index]) > 4)
      })
      expect(call.framebuffer.size).toBeGreaterThan(100)
      const clearOfEdges = wrong.filter(({ pixel }) => !grazesEdge(call, pixel))
      expect(clearOfEdges.length / call.framebuffer.size, JSON.stringify(changed)).toBeLessThan(0.02)
    }
  })

  test('a pixel leads back to three vertices, and each of them forwards to that pixel', () => {
    const { trail, shown, call } = modelOf({ tessellation: 2, geometryShader: 'spikes' })
    expect(trail.vertices).toHaveLength(3)
    for (const stage of [call.assembled, call.tessellated, call.emitted, call.kept])
      expect(stage.filter(trail.includes)).toHaveLength(1)
    for (const vertex of trail.vertices) {
      const onwards = modelOf({ tessellation: 2, geometryShader: 'spikes', follow: 'vertex', vertex }).trail
      expect(onwards.sources).toHaveLength(6)
      expect(onwards.includes(shown.primitive)).toBe(true)
    }
  })

  test('stages are clicked, and each handle follows the mouse and the keys', async () => {
    const figure = await mount(GraphicsPipeline, { panels: undefined })
    await figure.drag('Pixel P', -30, 20)
    const [x, y] = figure.params.probe
    expect(x).toBeLessThan(0)
    await figure.press('Pixel P', '{ArrowUp}')
    expect(figure.params.probe[1]).toBeGreaterThan(y)

    await figure.click('Assembly')
    expect(headline(figure)).toMatch('P comes from the triangle')
    await figure.drag('Vertex V', 60, 60)
    expect(headline(figure)).toBe(`Triangles that share vertex ${figure.params.vertex}: 6`)
    const before = figure.grip('Vertex V').getBoundingClientRect()
    await figure.press('Vertex V', '{ArrowLeft}')
    expect(figure.grip('Vertex V').getBoundingClientRect().x).toBeLessThan(before.x - 2)

    await figure.click('Tessellation')
    await figure.click('On')
    expect(headline(figure)).toMatch('144 → 1296')

    await figure.click('Clipping')
    await figure.press('Mesh', '{ArrowUp}')
    expect(figure.params.position[1]).toBeGreaterThan(-0.3)
    expect(figure.params.position[2]).toBe(-4.7)
  })

  test('one stage glides into the next, and settles on the same picture', async () => {
    const figure = await mount(GraphicsPipeline, { panels: undefined, step: 7 }, 500)
    const place = () => figure.grip('Vertex V').style.cssText
    const still = place()
    await figure.set({ step: 3 })
    const start = place()
    await commands.allowMotion(true)
    onTestFinished(() => commands.allowMotion(false))
    const seen = new Set()
    const timer = setInterval(() => seen.add(place()), 20)
    await figure.click('Divide, viewport')
    clearInterval(timer)
    expect(place()).toBe(still)
    expect([...seen].filter((one) => one !== start && one !== still)).not.toEqual([])
  })

  test('takes the lecturer’s own mesh, and recovers from one that is too fine', async () => {
    const file = new File(['v 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 1 0\nf 1 2 3\nf 2 4 3\n'], 'square.obj')
    const figure = await mount(GraphicsPipeline, { model: file })
    expect(figure.values).toMatchObject({ vertexCount: 4, triangleCount: 2, culledCount: 0 })
    await figure.set({ model: 'bust', tessellation: 4 }).catch(() => {})
    expect(figure.alert).toMatch('at most 30000')
    await figure.set({ tessellation: 1 })
    expect(figure.alert).toBeUndefined()
    expect(figure.values.triangleCount).toBe(3014)
  })
})

import { Quaternion, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { Skinning } from '../../src'
import { expectClose, largestGap } from '../support/close.ts'
import { mount } from '../support/mount.tsx'
import { rawGl } from '../support/rawGl.ts'

/** Runs a draw's own vertex shader, attributes and uniforms again, and reads back where each vertex went. */
function capture({ program, parts: [{ geometry }], uniforms }) {
  const { gl, attribute, uniform } = rawGl(1, 1, program.vertex, 'void main() { result = vec4(1.0); }', ['pointWorld'])
  for (const [name, { array, itemSize }] of Object.entries(geometry.attributes)) {
    if (attribute(name) < 0) continue
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer())
    gl.bufferData(gl.ARRAY_BUFFER, array, gl.STATIC_DRAW)
    gl.enableVertexAttribArray(attribute(name))
    gl.vertexAttribPointer(attribute(name), itemSize, gl.FLOAT, false, 0, 0)
  }
  gl.uniform1i(uniform('usesDualQuaternions'), Number(uniforms.usesDualQuaternions))
  gl.uniform2fv(uniform('amounts'), uniforms.amounts)
  gl.uniformMatrix4fv(
    uniform('boneMatrix'),
    false,
    uniforms.boneMatrix.flatMap(({ elements }) => elements),
  )
  for (const name of ['boneReal', 'boneDual']) gl.uniform4fv(uniform(name), uniforms[name])

  const { count } = geometry.attributes.position
  const floats = new Float32Array(3 * count)
  gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, gl.createBuffer())
  gl.bufferData(gl.TRANSFORM_FEEDBACK_BUFFER, floats, gl.STREAM_READ)
  gl.enable(gl.RASTERIZER_DISCARD)
  gl.beginTransformFeedback(gl.POINTS)
  gl.drawArrays(gl.POINTS, 0, count)
  gl.endTransformFeedback()
  gl.getBufferSubData(gl.TRANSFORM_FEEDBACK_BUFFER, 0, floats)
  return Array.from({ length: count }, (_, vertex) => new Vector3().fromArray(floats, 3 * vertex))
}

const ELBOW = new Vector3(2, 0, 0)
const turn = (axis, angle) => new Quaternion().setFromAxisAngle(new Vector3(...axis), (angle * Math.PI) / 180)

/** With no matrices or dual parts: both bones leave the elbow where it is, so every blend acts about it. */
function expectedPlace(point, weight, { method, bend, twist }) {
  const forearm = turn([0, 0, 1], bend).multiply(turn([1, 0, 0], twist))
  const spoke = point.clone().sub(ELBOW)
  if (method === 'linear') return spoke.lerp(spoke.clone().applyQuaternion(forearm), weight).add(ELBOW)
  const [x, y, z, w] = forearm.toArray().map((one) => one * weight * Math.sign(forearm.w))
  return spoke.applyQuaternion(new Quaternion(x, y, z, w + 1 - weight).normalize()).add(ELBOW)
}

describe('skinning', () => {
  test.each(['linear', 'dual-quaternion'])(
    'the GPU’s vertices agree with the closed form and the model: %s',
    async (method) => {
      const figure = await mount(Skinning, { method, panels: undefined }, 358)
      for (const pose of [
        { bend: 70, twist: 130, muscle: 0, ridges: 0 },
        { bend: -40, twist: 250, muscle: 1.2, ridges: -0.4 },
      ]) {
        await figure.set(pose)
        const draw = (await figure.pixels()).passes[0].commands.find(({ name }) => name === 'skin')
        const { position, weight, muscleOffset, ridgesOffset } = draw.parts[0].geometry.attributes
        const skinned = capture(draw)
        const gaps = skinned.map((point, vertex) => {
          const [rest, muscle, ridges] = [position, muscleOffset, ridgesOffset].map((one) =>
            new Vector3().fromBufferAttribute(one, vertex),
          )
          rest.addScaledVector(muscle, pose.muscle).addScaledVector(ridges, pose.ridges)
          return point.distanceTo(expectedPlace(rest, weight.getX(vertex), figure.params))
        })
        expectClose(Math.max(...gaps), 0, 1e-5)

        // The ring at weight 0.5 starts at P, and its last vertex repeats the first.
        const ring = skinned.filter((_, vertex) => weight.getX(vertex) === 0.5).slice(0, -1)
        const { point, restPoint, radius, narrowest } = figure.values
        const radii = ring.map((one) => one.distanceTo(ELBOW) / restPoint[2])
        expectClose(ring[0].toArray(), point, 1e-5)
        expectClose(radii[0], radius, 1e-5)
        expectClose(Math.min(...radii), narrowest, 5e-3)
      }
    },
  )

  test('the picture is pinched where the ring has collapsed, and whole with dual quaternions', async () => {
    const figure = await mount(Skinning, { preset: 'candy-wrapper', panels: undefined })
    async function differsFromGround() {
      const image = await figure.pixels()
      return largestGap(image.at(...image.pixelOf([2, 0.4, 0])), image.at(1, 1)) > 20
    }
    expect(await differsFromGround()).toBe(false)
    await figure.set({ method: 'dual-quaternion' })
    expect(await differsFromGround()).toBe(true)
  })

  test('the fingers bend, the thumb twists and P slides, by mouse and keys', async () => {
    const figure = await mount(Skinning, { t: 0.5, panels: undefined })
    await figure.dragTo('Bend', [2 + 3.12 * Math.SQRT1_2, 3.12 * Math.SQRT1_2, 0])
    expectClose([figure.params.bend, figure.params.t], [45, 1], 1)
    await figure.drag('Twist', 30, 30)
    expect(Math.abs(figure.params.twist)).toBeGreaterThan(20)
    await figure.press('Probe P', '{ArrowLeft>3/}')
    expect(figure.params.weight).toBeLessThan(0.45)
    await figure.press('Bend', '{ArrowLeft>3/}')
    expect(figure.params.bend).toBeGreaterThan(47)
  })
})

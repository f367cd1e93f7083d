import { Matrix4, OrthographicCamera, PerspectiveCamera, Quaternion, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { CoordinateSpaces } from '../../src'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'
import { rawGl } from '../support/rawGl.ts'

describe('coordinate-spaces', () => {
  test('window position, depth and 1/w are gl_FragCoord', async () => {
    const { gl, uniform, render } = rawGl(
      300,
      200,
      'uniform mat4 whole; uniform vec3 vertex; void main() { gl_Position = whole * vec4(vertex, 1.0); gl_PointSize = 1.0; }',
      'void main() { result = gl_FragCoord; }',
    )
    const common = {
      scale: [1, 2, 0.5],
      rotation: 40,
      rotationAxis: [1, 2, 2],
      translation: [1, 0.5, -1],
      eyePosition: [2, 3, 4],
      target: [1, 1, -1],
      up: [0.2, 1, 0],
      near: 2,
      far: 9,
    }
    const M = new Matrix4().compose(
      new Vector3(...common.translation),
      new Quaternion().setFromAxisAngle(new Vector3(1, 2, 2).normalize(), (40 * Math.PI) / 180),
      new Vector3(...common.scale),
    )
    for (const [camera, lens] of [
      [new PerspectiveCamera(50, 1.5, 2, 9), { fovy: 50, aspect: 1.5, viewport: [0, 0, 300, 200], depthRange: [0, 1] }],
      [
        new PerspectiveCamera(70, 1, 2, 9),
        { fovy: 70, aspect: 1, viewport: [90, 30, 200, 150], depthRange: [0.25, 0.5] },
      ],
      [
        new OrthographicCamera(-2, 3, 2, -3, 2, 9),
        {
          projection: 'orthographic',
          left: -2,
          right: 3,
          top: 2,
          bottom: -3,
          viewport: [10, 0, 250, 190],
          depthRange: [0, 1],
        },
      ],
    ]) {
      camera.position.set(...common.eyePosition)
      camera.up.set(...common.up)
      camera.lookAt(...common.target)
      camera.updateMatrixWorld()
      gl.uniformMatrix4fv(
        uniform('whole'),
        false,
        camera.projectionMatrix.clone().multiply(camera.matrixWorldInverse).multiply(M).elements,
      )
      gl.viewport(...lens.viewport)
      gl.depthRange(...lens.depthRange)
      for (const vertex of [
        [0.9, 0.3, 0.1],
        [-0.7, -0.4, 1],
      ]) {
        const { window, inverseW, inside } = await compute('coordinate-spaces', { ...common, ...lens, vertex })
        gl.uniform3fv(uniform('vertex'), vertex)
        const fragCoord = render(() => gl.drawArrays(gl.POINTS, 0, 1))(Math.floor(window[0]), Math.floor(window[1]))
        expect(inside).toBe(true)
        expectClose(fragCoord.slice(0, 2), window.slice(0, 2), 0.5)
        expectClose(fragCoord.slice(2), [window[2], inverseW], 1e-5)
      }
    }
  })

  test('the window shows the model under the vertex, handles move, and a bad up is explained', async () => {
    const figure = await mount(
      CoordinateSpaces,
      { model: 'sphere', preset: 'viewport', scale: [0.1, 0.1, 0.1], vertex: [0, 0, 0], translation: [1.6, 1.5, -1] },
      700,
    )
    const image = await figure.pixels(1)
    const { offsetLeft, offsetTop, offsetWidth } = figure.root
      .querySelectorAll('.gfx-picture')[1]
      .querySelector('.gfx-mark')
    const redness = (shift) => {
      const [red, , blue] = image.at(offsetLeft + offsetWidth / 2 + shift, image.height - offsetTop - offsetWidth / 2)
      return red - blue
    }
    expect(redness(0)).toBeGreaterThan(60)
    expect(redness(15)).toBeLessThan(0)

    await figure.set({ scale: [1, 1, 1] })
    await figure.drag('Vertex', 0, -20)
    expect(figure.params.vertex[1]).toBeGreaterThan(0.2)
    await figure.press('Camera', '{ArrowUp}')
    expect(figure.params.eyePosition[1]).toBeGreaterThan(2)
    await figure.set({ preset: 'up-parallel' })
    expect(figure.root.textContent).toContain('parallel to the view direction')
  })

  test('the Euler camera can be dragged, as the hint says, and its caption stays', async () => {
    const figure = await mount(CoordinateSpaces, { preset: 'euler-angles', panels: undefined }, 760)
    await figure.drag('Camera', 0, 30)
    expect(figure.params.pitch).toBeLessThan(25)
    await figure.press('Camera', '{ArrowRight}{ArrowRight}')
    expect(figure.params.yaw).not.toBe(-35)
    expect(figure.root.querySelector('.gfx-caption').textContent).toContain('Three angles')
  })
})

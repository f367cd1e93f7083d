import fc from 'fast-check'
import { CubeTexture, DataTexture, NearestFilter, Ray, Sphere, Vector3, WebGLRenderTarget } from 'three'
import { describe, expect, test } from 'vitest'
import { EnvironmentMap } from '../../src'
import { lookUp } from '../../src/figures/reflection/environment-map/lookUp'
import { drawScreen, screenProgram } from '../../src/stage/gl/programs'
import { runPass } from '../../src/stage/passes/runPasses'
import { collector, sharedRenderer } from '../../src/stage/gl/sharedContext'
import { expectClose } from '../support/close.ts'
import { coordinateImage } from '../support/coordinateImage.ts'
import { mount } from '../support/mount.tsx'
import { around } from '../support/pixels.ts'

const READ_CUBE = `precision highp float;
  uniform samplerCube cube;
  uniform vec3 R;
  out vec4 color;
  void main() { color = texture(cube, R); }`

/** Each texel holds its own column, row and face. */
function numberedCube() {
  const faces = [0, 1, 2, 3, 4, 5].map((face) => {
    const bytes = new Uint8Array(4 * 256 * 256).map((_, at) => [(at >> 2) & 255, at >> 10, face, 255][at & 3])
    return new DataTexture(bytes, 256, 256)
  })
  return Object.assign(new CubeTexture(faces), {
    minFilter: NearestFilter,
    magFilter: NearestFilter,
    generateMipmaps: false,
    needsUpdate: true,
  })
}

describe('environment-map', () => {
  test('cube face and coordinates equal the GPU’s', async () => {
    const figure = await mount(EnvironmentMap, { mapSize: 16 }, 320)
    const { camera } = await figure.pixels()
    const cube = numberedCube()
    const target = new WebGLRenderTarget(1, 1)
    const program = screenProgram('read', READ_CUBE)
    const frame = { renderer: sharedRenderer(), camera, width: 1, height: 1, background: [0, 0, 0], off: [] }
    const component = fc.integer({ min: -999, max: 999 })
    const agrees = ([x, y, z]) => {
      const R = new Vector3(x + 0.1, y + 0.2, z + 0.3).normalize()
      runPass(frame, { id: 'read', target, commands: [drawScreen(program, { cube, R })] })
      const bytes = new Uint8Array(4)
      frame.renderer.readRenderTargetPixels(target, 0, 0, 1, 1, bytes)
      const { face, st } = lookUp('cube', R)
      expect(bytes[2]).toBe(face)
      expectClose(
        [bytes[0] + 0.5, bytes[1] + 0.5],
        st.map((value) => 256 * value),
        0.52,
      )
    }
    collector.track(frame, () => fc.assert(fc.property(fc.tuple(component, component, component), agrees)))
    collector.release(frame)
  })

  test('each map shows an own panorama where the reflected ray points, and the marked texel holds it', async () => {
    const figure = await mount(EnvironmentMap, { texture: await coordinateImage(), mapSize: 64 }, 420)
    for (const mapType of ['cube', 'sphere', 'lat-long']) {
      await figure.set({ mapType })
      const image = await figure.pixels()
      const samples = image.grid(12).flatMap((pixel) => {
        const ray = image.rayThrough(...pixel)
        const point = ray.intersectSphere(new Sphere(new Vector3(), 1), new Vector3())
        const { x, y, z } = point ? ray.direction.clone().reflect(point) : new Vector3(0, 1, 0)
        // Longitude jumps at the panorama's seam and poles, and a sphere map is coarse towards −z.
        const s = Math.atan2(x, -z) / (2 * Math.PI) + 0.5
        const t = 1 - Math.acos(y) / Math.PI
        return Math.abs(y) < 0.8 && Math.abs(s - 0.5) < 0.46 && z > -0.6
          ? [[image.at(...pixel).slice(0, 2), [255 * s, 255 * t]]]
          : []
      })
      expect(samples.length).toBeGreaterThan(60)
      expectClose(
        samples.map(([drawn]) => drawn),
        samples.map(([, expected]) => expected),
        3,
        mapType,
      )

      const map = await figure.pixels(1)
      const canvas = figure.root.querySelectorAll('canvas')[1]
      const { left, top } = canvas.parentElement.querySelector('.gfx-mark').style
      const { elements } = image.camera.matrixWorld
      const [right, up] = figure.params.probe
      const probed = image.pixelOf([0, 1, 2].map((axis) => right * elements[axis] + up * elements[4 + axis]))
      const marked = [(map.width * parseFloat(left)) / 100, map.height * (1 - parseFloat(top) / 100)]
      expectClose(map.at(...marked), image.at(...probed), 4, mapType)
    }
  })

  test('a near ball is reflected truly only by tracing, and the handles move', async () => {
    const figure = await mount(EnvironmentMap, { preset: 'near-object', panels: undefined }, 600)
    const ball = new Sphere(new Vector3(...figure.params.nearPosition), 0.3)
    const ballPixels = async (which, fromSurface) => {
      const image = await figure.pixels(which)
      const meetsBall = (pixel) => {
        const ray = image.rayThrough(...pixel)
        const point = ray.intersectSphere(new Sphere(new Vector3(), 1), new Vector3())
        if (!point || ray.intersectsSphere(ball)) return undefined
        return new Ray(fromSurface ? point : new Vector3(), ray.direction.reflect(point)).intersectsSphere(ball)
      }
      const isPink = ([r, g, b]) => b > g + 40 && r > g + 80
      const clear = image
        .grid(2)
        .filter((pixel) => meetsBall(pixel) !== undefined && new Set(around(pixel).map(meetsBall)).size === 1)
      expect(clear.filter((pixel) => isPink(image.at(...pixel)) !== meetsBall(pixel))).toEqual([])
      return clear.filter(meetsBall).length
    }
    const mapped = await ballPixels(0, false)
    expect(mapped).toBeGreaterThan(0)
    expect(await ballPixels(1, true)).toBeGreaterThan(1.5 * mapped)
    await figure.press('Ball', '{ArrowUp}')
    expect(figure.params.nearPosition[1]).toBeGreaterThan(-1.15)
    await figure.drag('Probe P', -110, 0)
    expect(figure.values.normal[0]).toBeLessThan(0)
  })

  test('the near ball is whole in the picture', async () => {
    const figure = await mount(EnvironmentMap, { preset: 'near-object', mapSize: 16, panels: undefined }, 760)
    const image = await figure.pixels()
    const isPink = ([red, green, blue]) => red > 110 && green < 45 && blue > 60
    const rows = image.grid(2).flatMap(([x, y]) => (isPink(image.at(x, y)) ? [y] : []))
    expect(rows.length).toBeGreaterThan(500)
    expect(Math.min(...rows)).toBeGreaterThan(0.04 * image.height)
  })
})

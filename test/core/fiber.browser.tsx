// gfx-figures/fiber, in a plain <Canvas>.
import { Line } from '@react-three/drei'
import { useFrame } from '@react-three/fiber'
import { composeStories } from '@storybook/react-vite'
import { render } from '@testing-library/react'
import { useRef } from 'react'
import * as THREE from 'three'
import { describe, expect, test, vi } from 'vitest'
import { ShadowMapDemo } from '../../src'
import {
  Draw,
  Gl,
  MipmapLambdaPasses,
  Pass,
  Passes,
  ShadowMapPasses,
  StencilMirrorPasses,
  Uniform,
} from '../../src/fiber'
import { LEVEL_COLORS } from '../../src/figures/textures/mipmap-lambda/textures'
import * as storyFile from '../../stories/fiber/passes.stories.tsx'
import { countGlObjects } from '../support/glObjects.ts'
import { allowClockWarning, frames, inCanvas } from '../support/inCanvas.tsx'

const LIGHT = [-3, 5, 0]
const floor = (
  <mesh position={[0, -0.05, 0]}>
    <boxGeometry args={[6, 0.1, 4]} />
  </mesh>
)
const Ball = ({ color = 'red', ...props }) => (
  <mesh {...props}>
    <sphereGeometry args={[0.35]} />
    <meshStandardMaterial color={color} />
  </mesh>
)
/** Where the ray from the light through a point meets the floor. */
const shadowOf = ([x, y, z]) => [
  LIGHT[0] + ((x - LIGHT[0]) * LIGHT[1]) / (LIGHT[1] - y),
  0,
  (z * LIGHT[1]) / (LIGHT[1] - y),
]
const isShadowed = (image, point) => image.colorOf(point)[0] < 175
const isMostly = (channel, color) => color.every((value, index) => index === channel || value < 0.5 * color[channel])

function Sliding() {
  const ref = useRef()
  useFrame(({ clock }) => ref.current.position.set(clock.elapsedTime - 1, 1, 1))
  return <Ball ref={ref} />
}

describe('ShadowMapPasses', () => {
  const shadowed = (children) => (
    <ShadowMapPasses lightPosition={LIGHT} bias={0.004}>
      {children}
      {floor}
    </ShadowMapPasses>
  )

  test('the shadow falls where the light’s ray does, in the very frame that useFrame moved its caster', async () => {
    const canvas = await inCanvas(shadowed(<Sliding />))
    const spots = [-1, 0.5].map((x) => shadowOf([x, 1, 1]))
    const shadows = (image) => spots.map((spot) => isShadowed(image, spot))
    expect(shadows(canvas.draw(0))).toEqual([true, false])
    expect(shadows(canvas.draw(1.5))).toEqual([false, true])
  })

  test('it follows the camera and the size of the canvas', async () => {
    const scene = shadowed(<Ball position={[0, 1, 1]} />)
    const canvas = await inCanvas(scene)
    canvas.draw()
    await canvas.rerender(scene, { width: 200, height: 300 })
    await vi.waitFor(() => expect(canvas.get().size.width).toBe(200))
    canvas.get().camera.position.set(4, 5, 3)
    canvas.get().camera.lookAt(0, 0, 0)
    const image = canvas.draw()
    expect([image.width, isMostly(0, image.colorOf([0, 1, 1]))]).toEqual([200, true])
    expect([shadowOf([0, 1, 1]), [0.5, 0, -1]].map((spot) => isShadowed(image, spot))).toEqual([true, false])
  })

  test('instances, bones and morph targets cast shadows from where they are', async () => {
    const sphere = new THREE.SphereGeometry(0.35)
    const material = new THREE.MeshStandardMaterial()
    const instanced = new THREE.InstancedMesh(sphere, material, 1)
    instanced.setMatrixAt(0, new THREE.Matrix4().makeTranslation(-2, 1, 1))

    const morphing = sphere.clone()
    morphing.morphAttributes.position = [sphere.clone().translate(-0.7, 1, 1).attributes.position]
    const morphed = new THREE.Mesh(morphing, material)
    morphed.morphTargetInfluences[0] = 1

    const each = (values) =>
      new THREE.Float32BufferAttribute(Array(sphere.attributes.position.count).fill(values).flat(), 4)
    const skin = sphere
      .clone()
      .setAttribute('skinIndex', each([0, 0, 0, 0]))
      .setAttribute('skinWeight', each([1, 0, 0, 0]))
    const bone = new THREE.Bone()
    const skinned = new THREE.SkinnedMesh(skin, material).add(bone)
    skinned.bind(new THREE.Skeleton([bone]))
    bone.position.set(0.6, 1, 1)

    const objects = [instanced, morphed, skinned].map((object) => <primitive key={object.id} object={object} />)
    const image = (await inCanvas(shadowed(objects))).draw()
    const spots = [-2, -1.35, -0.7, -0.05, 0.6].map((x) => isShadowed(image, shadowOf([x, 1, 1])))
    expect(spots).toEqual([true, false, true, false, true])
  })

  test('lines among the children, and objects beside the passes, are drawn by three against their depth', async () => {
    // prettier-ignore
    const line = <Line points={[[-2, 2, 0], [2, 2, 0]]} color="#00f" lineWidth={6} />
    const beside = [0.5, -0.5].map((y) => (
      <mesh key={y} position={[4 * y, y, 0]}>
        <sphereGeometry args={[0.3]} />
        <meshBasicMaterial color="#0f0" toneMapped={false} />
      </mesh>
    ))
    const image = (
      await inCanvas(
        <>
          {shadowed(line)}
          {beside}
        </>,
      )
    ).draw()
    expect(isMostly(2, image.colorOf([0, 2, 0]))).toBe(true)
    expect([isMostly(1, image.colorOf([2, 0.5, 0])), isMostly(1, image.colorOf([-2, -0.5, 0]))]).toEqual([true, false])
  })

  test('the background stays the canvas’s own: see-through, a colour or a picture', async () => {
    const canvas = await inCanvas(shadowed())
    const corner = () => [...canvas.draw().data.subarray(0, 4)]
    expect(corner()).toEqual([0, 0, 0, 0])
    canvas.get().scene.background = new THREE.Color('#336699')
    expect(corner()).toEqual([0x33, 0x66, 0x99, 255])
    const picture = new THREE.DataTexture(new Uint8Array([200, 100, 50, 255]), 1, 1)
    canvas.get().scene.background = Object.assign(picture, { needsUpdate: true, colorSpace: THREE.SRGBColorSpace })
    expect(corner()).toEqual([200, 100, 50, 255])
  })

  test('it draws again after a lost context, and frees its map when it goes', async () => {
    const canvas = await inCanvas(shadowed(<Ball position={[0, 1, 1]} />))
    const { gl } = canvas.get()
    const before = canvas.draw().data
    for (const [act, event] of [
      ['forceContextLoss', 'lost'],
      ['forceContextRestore', 'restored'],
    ]) {
      await new Promise((resolve) => (gl.domElement.addEventListener(`webglcontext${event}`, resolve), gl[act]()))
      await frames()
    }
    expect(canvas.draw().data).toEqual(before)
    await canvas.rerender(null)
    expect([gl.info.memory.textures, gl.info.programs.length]).toEqual([0, 0])
  })
})

test.each(['stencil', 'texture'])(
  'StencilMirrorPasses by %s shows the image where the law of reflection puts it',
  async (method) => {
    const mirrored = (plane) => (
      <StencilMirrorPasses method={method} plane={plane} mirrorSize={[2, 3]}>
        <Ball position={[0.5, 0.6, 0]} />
        <Ball position={[2.2, 0.6, 0]} />
      </StencilMirrorPasses>
    )
    const canvas = await inCanvas(mirrored([0, 0, 1, 1]))
    const image = canvas.draw()
    // The second image lies outside the mirror's frame.
    expect([0.5, 2.2].map((x) => isMostly(0, image.colorOf([x, 0.6, -2])))).toEqual([true, false])
    const [x, y] = image.pixelOf([0.5, 0.6, -2]).map(Math.floor)
    expect(image.data[4 * ((image.height - 1 - y) * image.width + x) + 3], 'alpha').toBe(255)
  },
)

test.each([1, 2, 3])(
  'MipmapLambdaPasses reads level %i where a pixel spans that power of two in texels',
  async (level) => {
    // One unit is one pixel, and the texture is 256 texels a side.
    const side = 256 / 2 ** level
    const canvas = await inCanvas(
      <MipmapLambdaPasses display="levels" minFilter="NEAREST_MIPMAP_NEAREST" repeat={1}>
        <mesh>
          <planeGeometry args={[side, side]} />
        </mesh>
      </MipmapLambdaPasses>,
      { orthographic: true, camera: { position: [0, 0, 5] } },
    )
    expect(canvas.draw().colorOf([0, 0, 0])).toEqual(
      LEVEL_COLORS[level].match(/\w\w/g).map((byte) => parseInt(byte, 16)),
    )
  },
)

test('MipmapLambdaPasses takes a loaded texture', async () => {
  const painted = Object.assign(document.createElement('canvas'), { width: 8, height: 8 })
  Object.assign(painted.getContext('2d'), { fillStyle: '#00f' }).fillRect(0, 0, 8, 8)
  const passes = (
    <MipmapLambdaPasses display="texture" texture={new THREE.CanvasTexture(painted)}>
      {floor}
    </MipmapLambdaPasses>
  )
  expect((await inCanvas(passes)).draw().colorOf([0, 0, 0])).toEqual([0, 0, 255])
})

const flat = {
  name: 'flat',
  vertex: `uniform mat4 projectionMatrix, modelViewMatrix;
    in vec3 position;
    void main() { gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0); }`,
  fragment: `precision highp float;
    uniform vec3 paint;
    out vec4 fragColor;
    void main() { fragColor = vec4(paint, 1.0); }`,
}

const masked = (params) => (
  <Passes params={params}>
    <Pass id="mask">
      <Gl.Enable cap="STENCIL_TEST" />
      <Gl.StencilFunc func="ALWAYS" value={1} mask={0xff} />
      <Gl.StencilOp fail="KEEP" zfail="KEEP" zpass="REPLACE" />
      <Gl.ColorMask write={false} />
      <Draw name="hole" program={flat} uniforms={{ paint: [0, 0, 0] }}>
        <Ball />
      </Draw>
    </Pass>
    <Pass id="fill">
      <Gl.Enable cap="STENCIL_TEST" param="masks" />
      <Gl.StencilFunc func="EQUAL" value={1} />
      <Gl.FrontFace mode="CW" />
      <Gl.DepthRange near={0.2} far={0.4} />
      <Gl.ClearStencil value={5} />
      <Uniform name="paint" value={[0, 1, 0]} />
      <Draw name="floor" program={flat}>
        {floor}
      </Draw>
    </Pass>
  </Passes>
)

test('an author’s own passes run in order, and a param switches its line', async () => {
  const canvas = await inCanvas(masked({ masks: true }))
  const greens = (image) => [0, 2].map((x) => image.colorOf([x, 0, 0])[1])
  expect(greens(canvas.draw())).toEqual([255, 0])
  await canvas.rerender(masked({ masks: false }))
  expect(greens(canvas.draw())).toEqual([255, 255])
})

test.each([
  ['own passes', masked()],
  ['ShadowMapPasses', <ShadowMapPasses offsetFactor={2}>{floor}</ShadowMapPasses>],
  ['StencilMirrorPasses', <StencilMirrorPasses>{floor}</StencilMirrorPasses>],
  ['MipmapLambdaPasses', <MipmapLambdaPasses>{floor}</MipmapLambdaPasses>],
])('%s leave the canvas’s GL state as they found it', async (_, passes) => {
  const plain = [
    <ambientLight key="light" intensity={2} />,
    <Ball key="ball" material-transparent material-opacity={0.5} />,
  ]
  const canvas = await inCanvas(plain)
  const before = canvas.draw().data
  await canvas.rerender(passes)
  const { gl: renderer } = canvas.get()
  const gl = renderer.getContext()
  const names = Object.keys(WebGL2RenderingContext.prototype).filter((name) =>
    /^(BLEND(_(SRC|DST|EQ|COLOR).*)?|CULL_FACE.*|FRONT_FACE|VIEWPORT|SCISSOR_.*|POLYGON_OFFSET_.*|FRAMEBUFFER_BINDING|(COLOR|DEPTH|STENCIL)_(BACK_)?(TEST|FUNC|RANGE|REF|FAIL|PASS.*|.*MASK|CLEAR_VALUE))$/.test(
      name,
    ),
  )
  const state = () => [
    ...names.map((name) => `${name} ${gl.getParameter(gl[name])}`),
    renderer.autoClear,
    renderer.sortObjects,
  ]
  // An empty frame first, since three itself sets the clear colour and the masks.
  renderer.render(new THREE.Scene(), canvas.get().camera)
  const found = state()
  canvas.draw()
  expect(names.length).toBeGreaterThan(35)
  expect(state()).toEqual(found)
  await canvas.rerender(plain)
  expect(canvas.draw().data).toEqual(before)
})

test.each([
  [<ShadowMapDemo />, {}, /<ShadowMapDemo> is a whole figure.*gfx-figures\/fiber/],
  [<StencilMirrorPasses />, { gl: { stencil: false } }, /gl=\{\{ stencil: true \}\}/],
  [<StencilMirrorPasses plane={[0, 0, 0, 1]} />, {}, /plane \[0,0,0,1\]: it must not be zero/],
  [<ShadowMapPasses mapSize={0} />, {}, /mapSize is 0, but must be a whole number from 8/],
  [<MipmapLambdaPasses texture="chequer" />, {}, /texture is “chequer”, but must be one of checker/],
  [
    <Passes>
      <Gl.Enable cap="BLEND" />
    </Passes>,
    {},
    /“enable” must be inside a <Pass>/,
  ],
])('mistake %# gets a message that names its cure', async (mistake, props, message) => {
  vi.stubGlobal('reportError', () => {})
  const canvas = await inCanvas(null, { frameloop: 'always', ...props })
  await canvas.rerender(mistake)
  expect((await canvas.findAlert()).textContent).toMatch(message)
  console.error.mockClear()
  vi.unstubAllGlobals()
})

test.each(Object.entries(composeStories(storyFile)))('the story %s draws', async (name, Story) => {
  allowClockWarning()
  const counts = countGlObjects()
  const { container } = render(<Story />)
  const before = counts.draws
  await vi.waitFor(() => expect(counts.draws).toBeGreaterThan(before + 10), 60_000)
  const shot = await createImageBitmap(container.querySelector('canvas'))
  expect(shot.height, name).toBe(420)
})

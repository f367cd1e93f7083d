// Authors' own R3F content: in the kit's <FiberScene> and <Draw>, and as a figure's children.
import { Html } from '@react-three/drei'
import { useFrame, useThree } from '@react-three/fiber'
import { createContext, use, useContext, useLayoutEffect, useRef, useState } from 'react'
import { Matrix4 } from 'three'
import { describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { ShadowMapDemo } from '../../src'
import * as kit from '../../src/kit'
import { countGlObjects } from '../support/glObjects.ts'
import { frames } from '../support/inCanvas.tsx'
import { mount } from '../support/mount.tsx'
import { readPixels } from '../support/pixels.ts'

const counts = countGlObjects()
const Content = createContext(null)
const CAMERA = { target: [0, 0.8, 0], distance: 10, azimuth: 10, elevation: 25 }

const View = () => (
  <kit.Pictures>
    <kit.Viewport main description="A scene" camera={CAMERA}>
      {useContext(Content)}
    </kit.Viewport>
  </kit.Pictures>
)
const Bare = kit.createComponent(
  kit.defineFigure({
    ...{ id: 'bare', chapter: 'lighting', params: {}, controls: [], values: [] },
    presets: { basics: { params: {} } },
    text: { title: 'Bare', hint: '', caption: '', params: {}, presets: { basics: { label: 'Basics', caption: '' } } },
    model: async () => ({ model: () => ({}) }),
    view: async () => ({ View }),
  }),
)
const WithViewport = ({ children, ...props }) => (
  <Content value={children}>
    <Bare {...props} />
  </Content>
)
const WithFiberScene = ({ children, ...props }) => (
  <WithViewport {...props}>
    <kit.FiberScene>{children}</kit.FiberScene>
  </WithViewport>
)

const Ball = ({ color = 'red', ...props }) => (
  <mesh position={[0, 1, 0]} {...props}>
    <sphereGeometry args={[0.4]} />
    <meshBasicMaterial color={color} />
  </mesh>
)
const canvasOf = (figure) => figure.root.querySelector('[data-main] canvas')

function colorAt(figure, point) {
  const image = readPixels(canvasOf(figure))
  const [r, g, b] = image.at(...image.pixelOf(point))
  return r > 2 * (g + b) ? 'red' : b > 2 * (r + g) ? 'blue' : 'other'
}

/** In the page's CSS pixels. */
function placeOf(figure, point) {
  const image = readPixels(canvasOf(figure))
  const { left, bottom, width } = canvasOf(figure).getBoundingClientRect()
  const [x, y] = image.pixelOf(point).map((pixel) => (pixel * width) / image.width)
  return [left + x, bottom - y]
}

describe.each([
  ['FiberScene', WithFiberScene],
  ['a figure’s children', (props) => <ShadowMapDemo mapSize={64} probe={[2.5, 0, 2]} {...props} />],
])('%s', (_, Figure) => {
  const show = (children) => mount(Figure, { children, panels: false }, 420)

  test('useThree has the viewport’s camera and size, and contexts reach in', async () => {
    const Colour = createContext('red')
    let state
    function Spy() {
      state = useThree()
      return <Ball color={useContext(Colour)} />
    }
    const figure = await mount(
      (props) => (
        <Colour value="blue">
          <Figure {...props} />
        </Colour>
      ),
      { children: <Spy />, panels: false },
      420,
    )
    await figure.resize(360)
    const { clientWidth, clientHeight } = canvasOf(figure)
    expect([state.size.width, state.size.height]).toEqual([clientWidth, clientHeight])
    expect(state.camera).toBe(readPixels(canvasOf(figure)).camera)
    expect(colorAt(figure, [0, 1, 0])).toBe('blue')
  })

  test('useFrame animates while on screen, stops off screen, and lets the figure settle', async () => {
    let seconds = 0
    function Turning() {
      const ref = useRef()
      useFrame((_, delta) => ref.current.position.set(Math.sin((seconds += delta)), 1, 0))
      return <Ball ref={ref} />
    }
    const figure = await show(<Turning />)
    await vi.waitFor(() => expect(seconds).toBeGreaterThan(0.9), 30_000)
    await figure.ref.current.settled()
    expect([Math.sin(seconds), Math.sin(seconds) - 0.9].map((x) => colorAt(figure, [x, 1, 0]))).toEqual([
      'red',
      'other',
    ])

    // Just past the screen's edge, where a figure still counts as near.
    figure.root.style.cssText = `position: fixed; width: 420px; top: ${innerHeight + 20}px`
    await frames(6)
    const paused = [seconds, counts.draws]
    await frames(10)
    expect([seconds, counts.draws]).toEqual(paused)
    figure.root.style.top = '0'
    await vi.waitFor(() => expect(counts.draws).toBeGreaterThan(paused[1]), 30_000)
  })

  test('Html stands at its point, follows the camera, and draws nothing at rest', async () => {
    const figure = await show([
      <Ball key="ball" />,
      <Html key="note" position={[1, 2, 0]}>
        Here
      </Html>,
    ])
    const expectInPlace = () => {
      const { x, y } = figure.getByText('Here').getBoundingClientRect()
      const [wantedX, wantedY] = placeOf(figure, [1, 2, 0])
      expect(Math.hypot(x - wantedX, y - wantedY)).toBeLessThan(2)
    }
    await vi.waitFor(expectInPlace)
    const { x, y } = canvasOf(figure).getBoundingClientRect()
    await commands.drag([x + 200, y + 10], [120, 0])
    await figure.ref.current.settled()
    await vi.waitFor(expectInPlace)
    const draws = counts.draws
    await frames(10)
    expect(counts.draws).toBe(draws)
  })

  test('instances are drawn, and settled() waits for suspended content', async () => {
    const places = new Promise((resolve) => setTimeout(resolve, 1500, [-1, 1]))
    function Instances() {
      const xs = use(places)
      const ref = useRef()
      useLayoutEffect(() => xs.forEach((x, at) => ref.current.setMatrixAt(at, new Matrix4().makeTranslation(x, 1, 0))))
      return (
        <instancedMesh ref={ref} args={[undefined, undefined, xs.length]}>
          <sphereGeometry args={[0.4]} />
          <meshBasicMaterial color="red" />
        </instancedMesh>
      )
    }
    const figure = await show(<Instances />)
    expect([-1, 0, 1].map((x) => colorAt(figure, [x, 1, 0]))).toEqual(['red', 'other', 'red'])
  })

  test('pointer events hit the mesh under the pointer, also on a scaled slide', async () => {
    function Clickable(props) {
      const [isOn, setOn] = useState(false)
      return <Ball {...props} color={isOn ? 'blue' : 'red'} onClick={() => setOn(!isOn)} />
    }
    const figure = await show([-1, 1].map((x) => <Clickable key={x} position={[x, 1, 0]} />))
    figure.root.style.transform = 'scale(0.6)'
    await commands.drag(placeOf(figure, [1, 1, 0]), [0, 0])
    await vi.waitFor(() => expect([-1, 1].map((x) => colorAt(figure, [x, 1, 0]))).toEqual(['red', 'blue']))
  })
})

describe('passes among a viewport’s children', () => {
  const paint = kit.surfaceProgram(
    'paint',
    'precision highp float; in vec3 surfaceColor; out vec4 fragColor; void main() { fragColor = vec4(surfaceColor, 1.0); }',
  )
  const painted = (color) => (
    <kit.Pass key={color} id={color}>
      <kit.Draw name="ball" program={paint}>
        <Ball color={color} />
      </kit.Draw>
    </kit.Pass>
  )

  test('run in the order in which they are written, however they came to be there', async () => {
    const figure = await mount(WithViewport, { children: [painted('red')] }, 320)
    for (const order of [['blue', 'red'], ['red', 'blue'], ['red']]) {
      await figure.rerender({ children: order.map(painted) })
      expect(colorAt(figure, [0, 1, 0])).toBe(order.at(-1))
    }
  })

  test('draw again only if they have changed', async () => {
    const figure = await mount(WithViewport, { children: painted('red') }, 320)
    const draws = counts.draws
    await figure.rerender({ children: painted('red') })
    expect(counts.draws).toBe(draws)
  })
})

test('moving lines compiles no shader', async () => {
  const figure = await mount(ShadowMapDemo, { mapSize: 64 }, 420)
  const compiled = vi.spyOn(WebGL2RenderingContext.prototype, 'compileShader')
  for (const x of [-2.5, -2, -2.2]) await figure.set({ lightPosition: [x, 3.4, 0.5] })
  expect(compiled).not.toHaveBeenCalled()
})

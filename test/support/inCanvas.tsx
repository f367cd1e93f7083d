import { Canvas } from '@react-three/fiber'
import { render } from '@testing-library/react'
import { Component, StrictMode } from 'react'
import { getConsoleFunction, setConsoleFunction, Vector3 } from 'three'
import { onTestFinished } from 'vitest'
import { readPixels } from './pixels.ts'

export const frames = async (count = 2) => {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame)
}

/** R3F's own `<Canvas>` makes a `Clock`, of which three warns. Any other message still gets through. */
export function allowClockWarning() {
  const log = getConsoleFunction()
  setConsoleFunction((level, ...words) => /Clock/.test(words[0]) || console[level](...words))
  onTestFinished(() => setConsoleFunction(log))
}

class Catch extends Component {
  state = {}
  static getDerivedStateFromError = (error) => ({ error })
  render() {
    return this.state.error ? <p role="alert">{this.state.error.message}</p> : this.props.children
  }
}

/** A plain `<Canvas>`, as an author would write it. It draws only when `draw` is called. */
export async function inCanvas(children, props = {}) {
  allowClockWarning()
  let onCreated
  const created = new Promise((resolve) => (onCreated = resolve))
  const element = (content, size = { width: 320, height: 240 }) => (
    <StrictMode>
      <Catch>
        <div style={size}>
          <Canvas
            {...{ onCreated, frameloop: 'never', dpr: 1, camera: { position: [0, 3, 6], fov: 40 }, ...props }}
            gl={{ stencil: true, preserveDrawingBuffer: true, ...props.gl }}
          >
            {content}
          </Canvas>
        </div>
      </Catch>
    </StrictMode>
  )
  const rendered = render(element(children))
  const { get } = await created
  return {
    get,
    findAlert: () => rendered.findByRole('alert'),
    rerender: (...args) => (rendered.rerender(element(...args)), frames(4)),
    draw(time = 0) {
      get().advance(time)
      const image = readPixels(get().gl.domElement)
      const pixelOf = (point) => {
        const { x, y } = new Vector3(...point).project(get().camera)
        return [((x + 1) / 2) * image.width, ((y + 1) / 2) * image.height]
      }
      return { ...image, pixelOf, colorOf: (point) => image.at(...pixelOf(point)) }
    },
  }
}

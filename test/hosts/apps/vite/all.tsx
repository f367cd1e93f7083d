import { Canvas } from '@react-three/fiber'
import * as figures from 'gfx-figures'
import { catalog } from 'gfx-figures/catalog'
import { ShadowMapPasses } from 'gfx-figures/fiber'
import 'gfx-figures/styles.css'
import { createRoot } from 'react-dom/client'
import { setConsoleFunction } from 'three'
import { ONE_SIZE, thumbnailOf } from './thumbnail.ts'

const root = createRoot(document.getElementById('root'))

window.drawAll = async () => {
  const states = {}
  window.thumbnails = {}
  document.head.appendChild(document.createElement('style')).textContent = ONE_SIZE
  for (const { id, name } of catalog) {
    const Figure = figures[name]
    const ref = await new Promise((resolve) =>
      root.render(<Figure ref={resolve} theme="light" style={{ width: 420, height: 640 }} />),
    )
    await ref.settled()
    states[name] = document.querySelector('.gfx-figure').dataset.state
    window.thumbnails[id] = [...document.querySelectorAll('canvas')].map(thumbnailOf)
  }
  return states
}

window.drawCanvas = async () => {
  // R3F's own <Canvas> makes a Clock, of which three warns. Any other message still gets through.
  setConsoleFunction((type, text, ...rest) => text.includes('THREE.Clock') || console[type](text, ...rest))
  const { gl } = await new Promise((resolve) =>
    root.render(
      <Canvas style={{ width: 300, height: 300 }} gl={{ preserveDrawingBuffer: true }} onCreated={resolve}>
        <ShadowMapPasses>
          <mesh>
            <torusKnotGeometry />
          </mesh>
        </ShadowMapPasses>
      </Canvas>,
    ),
  )
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame)
  return gl.domElement.toDataURL()
}

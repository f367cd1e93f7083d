import { FrustumClip, MipmapLambda, RayTree, ShadowMapDemo, StencilMirror } from 'gfx-figures'
import 'gfx-figures/styles.css'
import { StrictMode, useState } from 'react'
import { createRoot } from 'react-dom/client'

window.figures = {}
const keep = (name) => (handle) => void (window.figures[name] = handle)

function Page() {
  const [hasMirror, setMirror] = useState(true)
  return (
    <>
      <button onClick={() => setMirror(false)}>Remove the mirror</button>
      <FrustumClip ref={keep('frustum-clip')} />
      <MipmapLambda ref={keep('mipmap-lambda')} />
      <ShadowMapDemo ref={keep('shadow-map-demo')} />
      {hasMirror && (
        <StencilMirror ref={keep('stencil-mirror')}>
          <mesh position={[0, 0.6, 0.5]}>
            <torusKnotGeometry args={[0.4, 0.12]} />
            <meshStandardMaterial color="teal" />
          </mesh>
        </StencilMirror>
      )}
      <RayTree ref={keep('ray-tree')} />
    </>
  )
}

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <Page />
  </StrictMode>,
)

// What a page would be without the library: a plain <Canvas> per figure.
import { OrbitControls } from '@react-three/drei'
import { Canvas } from '@react-three/fiber'
import { createRoot } from 'react-dom/client'
import { countGlObjects } from '../../test/support/glObjects.ts'

countGlObjects()
createRoot(document.getElementById('root')).render(
  Array.from({ length: Number(new URLSearchParams(location.search).get('count')) }, (_, index) => (
    <Canvas key={index} style={{ height: 150, width: 200 }}>
      <mesh>
        <boxGeometry />
        <meshNormalMaterial />
      </mesh>
      <OrbitControls />
    </Canvas>
  )),
)

import { OrbitControls, useGLTF } from '@react-three/drei'
import { Canvas, useFrame } from '@react-three/fiber'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { useRef, type ReactNode } from 'react'
import type { Mesh } from 'three'
import { MipmapLambdaPasses, ShadowMapPasses, StencilMirrorPasses } from '../../src/fiber'
import pawnsUrl from './pawns.glb?url'

export default { title: 'In your own Canvas', tags: ['!autodocs'] } satisfies Meta

function Stage({ children }: { children: ReactNode }) {
  return (
    <Canvas style={{ height: 420 }} gl={{ stencil: true }} camera={{ position: [2.2, 2.6, 5.4], fov: 35 }}>
      <color attach="background" args={['#edf0f5']} />
      {children}
      <OrbitControls target={[0, 0.7, 0]} />
    </Canvas>
  )
}

const Floor = () => (
  <mesh position={[0, -0.06, 0.3]}>
    <boxGeometry args={[4.4, 0.12, 3]} />
    <meshStandardMaterial color="#e6e0d5" />
  </mesh>
)

// Without Draco and meshopt, whose decoders drei would fetch from another host.
const Pawns = () => <primitive object={useGLTF(pawnsUrl, false, false).scene} />

function TurningKnot() {
  const ref = useRef<Mesh>(null)
  useFrame((_, seconds) => void (ref.current!.rotation.y += 0.6 * seconds))
  return (
    <mesh ref={ref} position={[0, 0.85, 0.2]}>
      <torusKnotGeometry args={[0.42, 0.14, 128, 16]} />
      <meshStandardMaterial color="#d9714e" />
    </mesh>
  )
}

export const ShadowsOnAGltf: StoryObj<typeof ShadowMapPasses> = {
  args: { lightPosition: [-3, 4, 1], bias: 0.004, mapSize: 1024, filterSize: 3, showTexels: false },
  render: (args) => (
    <Stage>
      <ShadowMapPasses {...args}>
        <Pawns />
        <Floor />
      </ShadowMapPasses>
    </Stage>
  ),
}

export const MirrorOnAnAnimation: StoryObj<typeof StencilMirrorPasses> = {
  args: { method: 'stencil', flipWinding: true, reflectLights: true, clipPlane: true },
  argTypes: { method: { control: 'inline-radio', options: ['none', 'stencil', 'texture'] } },
  render: (args) => (
    <Stage>
      <StencilMirrorPasses {...args}>
        <TurningKnot />
        <Floor />
      </StencilMirrorPasses>
    </Stage>
  ),
}

export const MipmapLevels: StoryObj<typeof MipmapLambdaPasses> = {
  args: { display: 'lambda', repeat: 8, lodBias: 0 },
  argTypes: { display: { control: 'inline-radio', options: ['texture', 'lambda', 'levels'] } },
  render: (args) => (
    <Stage>
      <MipmapLambdaPasses {...args}>
        <mesh position={[0, 0.9, 0]}>
          <sphereGeometry args={[0.9, 64, 32]} />
        </mesh>
        <mesh rotation-x={-Math.PI / 2}>
          <planeGeometry args={[14, 14]} />
        </mesh>
      </MipmapLambdaPasses>
    </Stage>
  ),
}

import type { Meta, StoryObj } from '@storybook/react-vite'
import { MeshTopology } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(MeshTopology)

export default { ...meta, title: 'Pipeline/MeshTopology' } satisfies Meta<typeof MeshTopology>

type Story = StoryObj<typeof MeshTopology>

export const Basics: Story = story('basics')
export const WingedEdge: Story = story('winged-edge')
export const Torus: Story = story('torus')
export const OpenMesh: Story = story('open-mesh')
export const Strip: Story = story('strip')
export const Fan: Story = story('fan')
export const Culling: Story = story('culling')

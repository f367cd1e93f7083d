import type { Meta, StoryObj } from '@storybook/react-vite'
import { MeshParameterization } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(MeshParameterization)

export default { ...meta, title: 'Textures/MeshParameterization' } satisfies Meta<typeof MeshParameterization>

type Story = StoryObj<typeof MeshParameterization>

export const Basics: Story = story('basics')
export const Projection: Story = story('projection')
export const Tutte: Story = story('tutte')
export const Harmonic: Story = story('harmonic')
export const Developable: Story = story('developable')
export const Seam: Story = story('seam')
export const Atlas: Story = story('atlas')

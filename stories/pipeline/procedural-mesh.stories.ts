import type { Meta, StoryObj } from '@storybook/react-vite'
import { ProceduralMesh } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(ProceduralMesh)

export default { ...meta, title: 'Pipeline/ProceduralMesh' } satisfies Meta<typeof ProceduralMesh>

type Story = StoryObj<typeof ProceduralMesh>

export const Basics: Story = story('basics')
export const DiamondStep: Story = story('diamond-step')
export const SquareStep: Story = story('square-step')
export const Rough: Story = story('rough')
export const Midpoint: Story = story('midpoint')
export const Profile: Story = story('profile')
export const Sphere: Story = story('sphere')

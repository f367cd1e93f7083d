import type { Meta, StoryObj } from '@storybook/react-vite'
import { ImplicitSurface } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(ImplicitSurface)

export default { ...meta, title: 'Geometry/ImplicitSurface' } satisfies Meta<typeof ImplicitSurface>

type Story = StoryObj<typeof ImplicitSurface>

export const Basics: Story = story('basics')
export const Difference: Story = story('difference')
export const SphereTracing: Story = story('sphere-tracing')
export const OutOfSteps: Story = story('out-of-steps')
export const MarchingSquares: Story = story('marching-squares')
export const MarchingCubes: Story = story('marching-cubes')
export const CoarseGrid: Story = story('coarse-grid')

import type { Meta, StoryObj } from '@storybook/react-vite'
import { RayIntersection } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(RayIntersection)

export default { ...meta, title: 'Rays/RayIntersection' } satisfies Meta<typeof RayIntersection>

type Story = StoryObj<typeof RayIntersection>

export const Sphere: Story = story('sphere')
export const Plane: Story = story('plane')
export const Parallel: Story = story('parallel')
export const Segment: Story = story('segment')
export const Triangle: Story = story('triangle')
export const Polygon: Story = story('polygon')
export const Box: Story = story('box')
export const Polyhedron: Story = story('polyhedron')

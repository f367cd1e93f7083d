import type { Meta, StoryObj } from '@storybook/react-vite'
import { Acceleration } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(Acceleration)

export default { ...meta, title: 'Rays/Acceleration' } satisfies Meta<typeof Acceleration>

type Story = StoryObj<typeof Acceleration>

export const Bvh: Story = story('bvh')
export const BruteForce: Story = story('brute-force')
export const Grid: Story = story('grid')
export const Quadtree: Story = story('quadtree')
export const KdTree: Story = story('kd-tree')
export const Bsp: Story = story('bsp')
export const Teapot: Story = story('teapot')
export const LightBuffer: Story = story('light-buffer')

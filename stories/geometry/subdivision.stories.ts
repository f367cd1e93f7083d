import type { Meta, StoryObj } from '@storybook/react-vite'
import { Subdivision } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(Subdivision)

export default { ...meta, title: 'Geometry/Subdivision' } satisfies Meta<typeof Subdivision>

type Story = StoryObj<typeof Subdivision>

export const Basics: Story = story('basics')
export const Masks: Story = story('masks')
export const Loop: Story = story('loop')
export const Creases: Story = story('creases')
export const HalfEdges: Story = story('half-edges')
export const Simplify: Story = story('simplify')
export const ShortestEdge: Story = story('shortest-edge')

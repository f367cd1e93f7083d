import type { Meta, StoryObj } from '@storybook/react-vite'
import { PathTracer } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(PathTracer)

export default { ...meta, title: 'Global/PathTracer' } satisfies Meta<typeof PathTracer>

type Story = StoryObj<typeof PathTracer>

export const Basics: Story = story('basics')
export const Direct: Story = story('direct')
export const Whitted: Story = story('whitted')
export const Distributed: Story = story('distributed')
export const Noise: Story = story('noise')
export const Caustics: Story = story('caustics')
export const Furnace: Story = story('furnace')

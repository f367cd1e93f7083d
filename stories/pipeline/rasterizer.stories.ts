import type { Meta, StoryObj } from '@storybook/react-vite'
import { Rasterizer } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(Rasterizer)

export default { ...meta, title: 'Pipeline/Rasterizer' } satisfies Meta<typeof Rasterizer>

type Story = StoryObj<typeof Rasterizer>

export const Basics: Story = story('basics')
export const EdgeFunction: Story = story('edge-function')
export const SharedEdge: Story = story('shared-edge')
export const DrawnTwice: Story = story('drawn-twice')
export const Gap: Story = story('gap')
export const Scanline: Story = story('scanline')
export const Sliver: Story = story('sliver')

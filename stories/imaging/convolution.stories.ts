import type { Meta, StoryObj } from '@storybook/react-vite'
import { Convolution } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(Convolution)

export default { ...meta, title: 'Imaging/Convolution' } satisfies Meta<typeof Convolution>

type Story = StoryObj<typeof Convolution>

export const Basics: Story = story('basics')
export const Sharpen: Story = story('sharpen')
export const Edges: Story = story('edges')
export const Median: Story = story('median')
export const Borders: Story = story('borders')
export const Separable: Story = story('separable')
export const Spectrum: Story = story('spectrum')
export const Flip: Story = story('flip')

import type { Meta, StoryObj } from '@storybook/react-vite'
import { FragmentTests } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(FragmentTests)

export default { ...meta, title: 'Pipeline/FragmentTests' } satisfies Meta<typeof FragmentTests>

type Story = StoryObj<typeof FragmentTests>

export const Basics: Story = story('basics')
export const StencilLess: Story = story('stencil-less')
export const Cutout: Story = story('cutout')
export const Blend: Story = story('blend')
export const Constant: Story = story('constant')
export const Dither: Story = story('dither')
export const Xor: Story = story('xor')

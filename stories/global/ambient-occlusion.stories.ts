import type { Meta, StoryObj } from '@storybook/react-vite'
import { AmbientOcclusion } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(AmbientOcclusion)

export default { ...meta, title: 'Global/AmbientOcclusion' } satisfies Meta<typeof AmbientOcclusion>

type Story = StoryObj<typeof AmbientOcclusion>

export const Basics: Story = story('basics')
export const Constant: Story = story('constant')
export const FewRays: Story = story('few-rays')
export const Falloff: Story = story('falloff')
export const OneSphere: Story = story('one-sphere')
export const DoubleCounting: Story = story('double-counting')

import type { Meta, StoryObj } from '@storybook/react-vite'
import { Skinning } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(Skinning)

export default { ...meta, title: 'Animation/Skinning' } satisfies Meta<typeof Skinning>

type Story = StoryObj<typeof Skinning>

export const Basics: Story = story('basics')
export const Weights: Story = story('weights')
export const CollapsingElbow: Story = story('collapsing-elbow')
export const CandyWrapper: Story = story('candy-wrapper')
export const DualQuaternions: Story = story('dual-quaternions')
export const BlendShapes: Story = story('blend-shapes')

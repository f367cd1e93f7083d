import type { Meta, StoryObj } from '@storybook/react-vite'
import { Keyframes } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(Keyframes)

export default { ...meta, title: 'Animation/Keyframes' } satisfies Meta<typeof Keyframes>

type Story = StoryObj<typeof Keyframes>

export const Basics: Story = story('basics')
export const Step: Story = story('step')
export const Linear: Story = story('linear')
export const Ease: Story = story('ease')
export const Overshoot: Story = story('overshoot')
export const SquashAndStretch: Story = story('squash-and-stretch')

import type { Meta, StoryObj } from '@storybook/react-vite'
import { FrustumClip } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(FrustumClip)

export default { ...meta, title: 'Pipeline/FrustumClip' } satisfies Meta<typeof FrustumClip>

type Story = StoryObj<typeof FrustumClip>

export const Basics: Story = story('basics')
export const TrivialAccept: Story = story('trivial-accept')
export const TrivialReject: Story = story('trivial-reject')
export const BehindTheEye: Story = story('behind-the-eye')
export const DivideFirst: Story = story('divide-first')
export const Orthographic: Story = story('orthographic')
export const Squash: Story = story('squash')

import type { Meta, StoryObj } from '@storybook/react-vite'
import { SurfaceDetail } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(SurfaceDetail)

export default { ...meta, title: 'Textures/SurfaceDetail' } satisfies Meta<typeof SurfaceDetail>

type Story = StoryObj<typeof SurfaceDetail>

export const Basics: Story = story('basics')
export const TangentFrame: Story = story('tangent-frame')
export const Parallax: Story = story('parallax')
export const FewSteps: Story = story('few-steps')
export const Silhouette: Story = story('silhouette')
export const Discard: Story = story('discard')
export const Curved: Story = story('curved')
export const Baked: Story = story('baked')
export const MoreMaps: Story = story('more-maps')

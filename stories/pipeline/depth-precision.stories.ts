import type { Meta, StoryObj } from '@storybook/react-vite'
import { DepthPrecision } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(DepthPrecision)

export default { ...meta, title: 'Pipeline/DepthPrecision' } satisfies Meta<typeof DepthPrecision>

type Story = StoryObj<typeof DepthPrecision>

export const Basics: Story = story('basics')
export const NearMoved: Story = story('near-moved')
export const FarMoved: Story = story('far-moved')
export const TinyNear: Story = story('tiny-near')
export const Coplanar: Story = story('coplanar')
export const PolygonOffset: Story = story('polygon-offset')
export const Orthographic: Story = story('orthographic')

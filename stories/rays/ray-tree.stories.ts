import type { Meta, StoryObj } from '@storybook/react-vite'
import { RayTree } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(RayTree)

export default { ...meta, title: 'Rays/RayTree' } satisfies Meta<typeof RayTree>

type Story = StoryObj<typeof RayTree>

export const Whitted: Story = story('whitted')
export const RayCasting: Story = story('ray-casting')
export const DepthLimit: Story = story('depth-limit')
export const Threshold: Story = story('threshold')
export const TotalInternalReflection: Story = story('total-internal-reflection')
export const OpaqueShadows: Story = story('opaque-shadows')
export const HiddenObject: Story = story('hidden-object')

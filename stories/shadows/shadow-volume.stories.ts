import type { Meta, StoryObj } from '@storybook/react-vite'
import { ShadowVolume } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(ShadowVolume)

export default { ...meta, title: 'Shadows/ShadowVolume' } satisfies Meta<typeof ShadowVolume>

type Story = StoryObj<typeof ShadowVolume>

export const Basics: Story = story('basics')
export const Overlap: Story = story('overlap')
export const EyeInside: Story = story('eye-inside')
export const DepthFail: Story = story('depth-fail')
export const OpenMesh: Story = story('open-mesh')

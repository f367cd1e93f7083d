import type { Meta, StoryObj } from '@storybook/react-vite'
import { SolidTexture } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(SolidTexture)

export default { ...meta, title: 'Textures/SolidTexture' } satisfies Meta<typeof SolidTexture>

type Story = StoryObj<typeof SolidTexture>

export const Wood: Story = story('wood')
export const Marble: Story = story('marble')
export const Turbulence: Story = story('turbulence')
export const Threshold: Story = story('threshold')
export const Stripes: Story = story('stripes')
export const Ramp: Story = story('ramp')

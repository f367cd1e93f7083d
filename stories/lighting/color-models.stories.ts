import type { Meta, StoryObj } from '@storybook/react-vite'
import { ColorModels } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(ColorModels)

export default { ...meta, title: 'Lighting/ColorModels' } satisfies Meta<typeof ColorModels>

type Story = StoryObj<typeof ColorModels>

export const RgbCube: Story = story('rgb-cube')
export const Cmyk: Story = story('cmyk')
export const Hsv: Story = story('hsv')
export const Yuv: Story = story('yuv')
export const Mixing: Story = story('mixing')
export const Subsampling: Story = story('subsampling')

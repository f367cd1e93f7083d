import type { Meta, StoryObj } from '@storybook/react-vite'
import { ShadowMapDemo } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(ShadowMapDemo)

export default { ...meta, title: 'Shadows/ShadowMapDemo' } satisfies Meta<typeof ShadowMapDemo>

type Story = StoryObj<typeof ShadowMapDemo>

export const Basics: Story = story('basics')
export const Acne: Story = story('acne')
export const PeterPanning: Story = story('peter-panning')
export const LowResolution: Story = story('low-resolution')
export const Pcf: Story = story('pcf')

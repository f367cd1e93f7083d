import type { Meta, StoryObj } from '@storybook/react-vite'
import { StencilMirror } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(StencilMirror)

export default { ...meta, title: 'Reflection/StencilMirror' } satisfies Meta<typeof StencilMirror>

type Story = StoryObj<typeof StencilMirror>

export const Basics: Story = story('basics')
export const NoStencil: Story = story('no-stencil')
export const WindingNotFlipped: Story = story('winding-not-flipped')
export const LightsNotReflected: Story = story('lights-not-reflected')
export const NoClipPlane: Story = story('no-clip-plane')
export const DynamicTexture: Story = story('dynamic-texture')

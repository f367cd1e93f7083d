import type { Meta, StoryObj } from '@storybook/react-vite'
import { TextureFilter } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(TextureFilter)

export default { ...meta, title: 'Textures/TextureFilter' } satisfies Meta<typeof TextureFilter>

type Story = StoryObj<typeof TextureFilter>

export const Basics: Story = story('basics')
export const Tiling: Story = story('tiling')
export const MirrorAndClamp: Story = story('mirror-and-clamp')
export const EdgeBleeding: Story = story('edge-bleeding')
export const Modulate: Story = story('modulate')
export const Decal: Story = story('decal')
export const Discard: Story = story('discard')

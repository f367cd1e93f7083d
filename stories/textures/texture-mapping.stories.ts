import type { Meta, StoryObj } from '@storybook/react-vite'
import { TextureMapping } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(TextureMapping)

export default { ...meta, title: 'Textures/TextureMapping' } satisfies Meta<typeof TextureMapping>

type Story = StoryObj<typeof TextureMapping>

export const Basics: Story = story('basics')
export const PerVertex: Story = story('per-vertex')
export const Planes: Story = story('planes')
export const Box: Story = story('box')
export const SeamAndPole: Story = story('seam-and-pole')
export const FrontSeam: Story = story('front-seam')
export const Reflected: Story = story('reflected')
export const WorldSpace: Story = story('world-space')

import type { Meta, StoryObj } from '@storybook/react-vite'
import { MipmapLambda } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(MipmapLambda)

export default { ...meta, title: 'Textures/MipmapLambda' } satisfies Meta<typeof MipmapLambda>

type Story = StoryObj<typeof MipmapLambda>

export const Basics: Story = story('basics')
export const Aliasing: Story = story('aliasing')
export const NearestLevel: Story = story('nearest-level')
export const LodBias: Story = story('lod-bias')
export const Anisotropic: Story = story('anisotropic')
export const Storage: Story = story('storage')
export const Supersampling: Story = story('supersampling')
export const ByHand: Story = story('by-hand')

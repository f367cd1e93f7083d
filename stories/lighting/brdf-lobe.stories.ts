import type { Meta, StoryObj } from '@storybook/react-vite'
import { BrdfLobe } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(BrdfLobe)

export default { ...meta, title: 'Lighting/BrdfLobe' } satisfies Meta<typeof BrdfLobe>

type Story = StoryObj<typeof BrdfLobe>

export const Basics: Story = story('basics')
export const Lambert: Story = story('lambert')
export const TooMuchEnergy: Story = story('too-much-energy')
export const NotReciprocal: Story = story('not-reciprocal')
export const OffSpecular: Story = story('off-specular')
export const BrushedMetal: Story = story('brushed-metal')
export const Plain: Story = story('plain')

import type { Meta, StoryObj } from '@storybook/react-vite'
import { PlanarShadow } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(PlanarShadow)

export default { ...meta, title: 'Shadows/PlanarShadow' } satisfies Meta<typeof PlanarShadow>

type Story = StoryObj<typeof PlanarShadow>

export const Basics: Story = story('basics')
export const ZFighting: Story = story('z-fighting')
export const DoubleBlending: Story = story('double-blending')
export const Spill: Story = story('spill')
export const Stencil: Story = story('stencil')
export const FalseShadow: Story = story('false-shadow')
export const AnyPlane: Story = story('any-plane')

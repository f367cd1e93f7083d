import type { Meta, StoryObj } from '@storybook/react-vite'
import { PerspectiveInterpolation } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(PerspectiveInterpolation)

export default { ...meta, title: 'Textures/PerspectiveInterpolation' } satisfies Meta<typeof PerspectiveInterpolation>

type Story = StoryObj<typeof PerspectiveInterpolation>

export const Basics: Story = story('basics')
export const Midpoint: Story = story('midpoint')
export const HeadOn: Story = story('head-on')
export const Subdivided: Story = story('subdivided')
export const FarAway: Story = story('far-away')

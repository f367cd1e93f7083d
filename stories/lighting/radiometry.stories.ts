import type { Meta, StoryObj } from '@storybook/react-vite'
import { Radiometry } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(Radiometry)

export default { ...meta, title: 'Lighting/Radiometry' } satisfies Meta<typeof Radiometry>

type Story = StoryObj<typeof Radiometry>

export const Basics: Story = story('basics')
export const SolidAngle: Story = story('solid-angle')
export const InverseSquare: Story = story('inverse-square')
export const CosineLaw: Story = story('cosine-law')
export const Radiance: Story = story('radiance')
export const Photometry: Story = story('photometry')

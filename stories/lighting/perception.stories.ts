import type { Meta, StoryObj } from '@storybook/react-vite'
import { Perception } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(Perception)

export default { ...meta, title: 'Lighting/Perception' } satisfies Meta<typeof Perception>

type Story = StoryObj<typeof Perception>

export const Shadow: Story = story('shadow')
export const MachBands: Story = story('mach-bands')
export const Contrast: Story = story('contrast')
export const ColorConstancy: Story = story('color-constancy')
export const Contours: Story = story('contours')
export const Bridged: Story = story('bridged')

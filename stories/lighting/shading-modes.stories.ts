import type { Meta, StoryObj } from '@storybook/react-vite'
import { ShadingModes } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(ShadingModes)

export default { ...meta, title: 'Lighting/ShadingModes' } satisfies Meta<typeof ShadingModes>

type Story = StoryObj<typeof ShadingModes>

export const Basics: Story = story('basics')
export const LostHighlight: Story = story('lost-highlight')
export const MachBands: Story = story('mach-bands')
export const TJunction: Story = story('t-junction')
export const Silhouette: Story = story('silhouette')
export const CreaseAngle: Story = story('crease-angle')
export const Blinn: Story = story('blinn')

import type { Meta, StoryObj } from '@storybook/react-vite'
import { Refraction } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(Refraction)

export default { ...meta, title: 'Reflection/Refraction' } satisfies Meta<typeof Refraction>

type Story = StoryObj<typeof Refraction>

export const Basics: Story = story('basics')
export const TotalInternalReflection: Story = story('total-internal-reflection')
export const Brewster: Story = story('brewster')
export const Grazing: Story = story('grazing')
export const Slab: Story = story('slab')
export const Prism: Story = story('prism')
export const Diamond: Story = story('diamond')

import type { Meta, StoryObj } from '@storybook/react-vite'
import { SubsurfaceScattering } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(SubsurfaceScattering)

export default { ...meta, title: 'Global/SubsurfaceScattering' } satisfies Meta<typeof SubsurfaceScattering>

type Story = StoryObj<typeof SubsurfaceScattering>

export const Wax: Story = story('wax')
export const Marble: Story = story('marble')
export const Milk: Story = story('milk')
export const Skin: Story = story('skin')
export const Backlit: Story = story('backlit')
export const ThinSlab: Story = story('thin-slab')
export const WrongScale: Story = story('wrong-scale')

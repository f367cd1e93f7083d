import type { Meta, StoryObj } from '@storybook/react-vite'
import { MonteCarlo } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(MonteCarlo)

export default { ...meta, title: 'Rays/MonteCarlo' } satisfies Meta<typeof MonteCarlo>

type Story = StoryObj<typeof MonteCarlo>

export const Basics: Story = story('basics')
export const Importance: Story = story('importance')
export const BadDensity: Story = story('bad-density')
export const InverseCdf: Story = story('inverse-cdf')
export const Rejection: Story = story('rejection')
export const Stratified: Story = story('stratified')
export const Mis: Story = story('mis')
export const Hemisphere: Story = story('hemisphere')

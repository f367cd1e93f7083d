import type { Meta, StoryObj } from '@storybook/react-vite'
import { Curves } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(Curves)

export default { ...meta, title: 'Geometry/Curves' } satisfies Meta<typeof Curves>

type Story = StoryObj<typeof Curves>

export const Basics: Story = story('basics')
export const Weights: Story = story('weights')
export const Joins: Story = story('joins')
export const Hermite: Story = story('hermite')
export const CatmullRom: Story = story('catmull-rom')
export const BSpline: Story = story('b-spline')
export const Circle: Story = story('circle')
export const Spacing: Story = story('spacing')

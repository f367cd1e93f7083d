import type { Meta, StoryObj } from '@storybook/react-vite'
import { CoordinateSpaces } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(CoordinateSpaces)

export default { ...meta, title: 'Pipeline/CoordinateSpaces' } satisfies Meta<typeof CoordinateSpaces>

type Story = StoryObj<typeof CoordinateSpaces>

export const Basics: Story = story('basics')
export const EyeSpace: Story = story('eye-space')
export const EulerAngles: Story = story('euler-angles')
export const Ndc: Story = story('ndc')
export const Viewport: Story = story('viewport')
export const Vector: Story = story('vector')
export const UpParallel: Story = story('up-parallel')
export const Squash: Story = story('squash')

import type { Meta, StoryObj } from '@storybook/react-vite'
import { BezierPatch } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(BezierPatch)

export default { ...meta, title: 'Geometry/BezierPatch' } satisfies Meta<typeof BezierPatch>

type Story = StoryObj<typeof BezierPatch>

export const Basics: Story = story('basics')
export const Derivatives: Story = story('derivatives')
export const Triangles: Story = story('triangles')
export const Crease: Story = story('crease')
export const SmoothJoin: Story = story('smooth-join')
export const Teapot: Story = story('teapot')

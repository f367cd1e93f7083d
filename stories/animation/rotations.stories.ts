import type { Meta, StoryObj } from '@storybook/react-vite'
import { Rotations } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(Rotations)

export default { ...meta, title: 'Animation/Rotations' } satisfies Meta<typeof Rotations>

type Story = StoryObj<typeof Rotations>

export const Basics: Story = story('basics')
export const Gimbals: Story = story('gimbals')
export const GimbalLock: Story = story('gimbal-lock')
export const Axis: Story = story('axis')
export const Euler: Story = story('euler')
export const Matrix: Story = story('matrix')
export const Nlerp: Story = story('nlerp')
export const LongWay: Story = story('long-way')

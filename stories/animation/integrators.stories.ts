import type { Meta, StoryObj } from '@storybook/react-vite'
import { Integrators } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(Integrators)

export default { ...meta, title: 'Animation/Integrators' } satisfies Meta<typeof Integrators>

type Story = StoryObj<typeof Integrators>

export const Basics: Story = story('basics')
export const Implicit: Story = story('implicit')
export const Symplectic: Story = story('symplectic')
export const Rk4: Story = story('rk4')
export const Chain: Story = story('chain')
export const Cloth: Story = story('cloth')
export const Explosion: Story = story('explosion')

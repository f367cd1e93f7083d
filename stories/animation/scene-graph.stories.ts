import type { Meta, StoryObj } from '@storybook/react-vite'
import { SceneGraph } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(SceneGraph)

export default { ...meta, title: 'Animation/SceneGraph' } satisfies Meta<typeof SceneGraph>

type Story = StoryObj<typeof SceneGraph>

export const Basics: Story = story('basics')
export const Traversal: Story = story('traversal')
export const TwoElbows: Story = story('two-elbows')
export const OutOfReach: Story = story('out-of-reach')
export const Ccd: Story = story('ccd')
export const Jacobian: Story = story('jacobian')
export const Singular: Story = story('singular')

import type { Meta, StoryObj } from '@storybook/react-vite'
import { TransformStack } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(TransformStack)

export default { ...meta, title: 'Pipeline/TransformStack' } satisfies Meta<typeof TransformStack>

type Story = StoryObj<typeof TransformStack>

export const Basics: Story = story('basics')
export const OtherOrder: Story = story('other-order')
export const Pivot: Story = story('pivot')
export const Normals: Story = story('normals')
export const ShearAndReflect: Story = story('shear-and-reflect')
export const AnyAxis: Story = story('any-axis')
export const Singular: Story = story('singular')

import type { Meta, StoryObj } from '@storybook/react-vite'
import { GraphicsPipeline } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(GraphicsPipeline)

export default { ...meta, title: 'Pipeline/GraphicsPipeline' } satisfies Meta<typeof GraphicsPipeline>

type Story = StoryObj<typeof GraphicsPipeline>

export const Basics: Story = story('basics')
export const FollowVertex: Story = story('follow-vertex')
export const WrongStride: Story = story('wrong-stride')
export const Tessellation: Story = story('tessellation')
export const GeometryShader: Story = story('geometry-shader')
export const Clipping: Story = story('clipping')
export const Fragments: Story = story('fragments')
export const NoDepthTest: Story = story('no-depth-test')

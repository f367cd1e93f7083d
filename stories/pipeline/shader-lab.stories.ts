import type { Meta, StoryObj } from '@storybook/react-vite'
import { ShaderLab } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(ShaderLab)

export default { ...meta, title: 'Pipeline/ShaderLab' } satisfies Meta<typeof ShaderLab>

type Story = StoryObj<typeof ShaderLab>

export const PerFragment: Story = story('per-fragment')
export const PerVertex: Story = story('per-vertex')
export const Toon: Story = story('toon')
export const Lambda: Story = story('lambda')
export const Discard: Story = story('discard')
export const Waves: Story = story('waves')
export const Shrink: Story = story('shrink')
export const WholePicture: Story = story('whole-picture')

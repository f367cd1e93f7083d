import type { Meta, StoryObj } from '@storybook/react-vite'
import { ProjectiveTexture } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(ProjectiveTexture)

export default { ...meta, title: 'Textures/ProjectiveTexture' } satisfies Meta<typeof ProjectiveTexture>

type Story = StoryObj<typeof ProjectiveTexture>

export const Basics: Story = story('basics')
export const PerVertex: Story = story('per-vertex')
export const ReverseProjection: Story = story('reverse-projection')
export const QTest: Story = story('q-test')
export const Coordinates: Story = story('coordinates')

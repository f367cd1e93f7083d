import type { Meta, StoryObj } from '@storybook/react-vite'
import { Aliasing } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(Aliasing)

export default { ...meta, title: 'Rays/Aliasing' } satisfies Meta<typeof Aliasing>

type Story = StoryObj<typeof Aliasing>

export const Alias: Story = story('alias')
export const EnoughSamples: Story = story('enough-samples')
export const Nyquist: Story = story('nyquist')
export const WagonWheel: Story = story('wagon-wheel')
export const SharpEdges: Story = story('sharp-edges')
export const Prefilter: Story = story('prefilter')
export const Reconstruction: Story = story('reconstruction')

import type { Meta, StoryObj } from '@storybook/react-vite'
import { ToneMapping } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(ToneMapping)

export default { ...meta, title: 'Lighting/ToneMapping' } satisfies Meta<typeof ToneMapping>

type Story = StoryObj<typeof ToneMapping>

export const Basics: Story = story('basics')
export const ClippedWindow: Story = story('clipped-window')
export const DarkRoom: Story = story('dark-room')
export const Filmic: Story = story('filmic')
export const NoGamma: Story = story('no-gamma')
export const Adaptation: Story = story('adaptation')

import type { Meta, StoryObj } from '@storybook/react-vite'
import { ThinLens } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(ThinLens)

export default { ...meta, title: 'Imaging/ThinLens' } satisfies Meta<typeof ThinLens>

type Story = StoryObj<typeof ThinLens>

export const Basics: Story = story('basics')
export const FarFocus: Story = story('far-focus')
export const StoppedDown: Story = story('stopped-down')
export const NoLens: Story = story('no-lens')
export const WideAngle: Story = story('wide-angle')
export const DollyZoom: Story = story('dolly-zoom')

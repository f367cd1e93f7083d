import type { Meta, StoryObj } from '@storybook/react-vite'
import { Picking } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(Picking)

export default { ...meta, title: 'Pipeline/Picking' } satisfies Meta<typeof Picking>

type Story = StoryObj<typeof Picking>

export const Basics: Story = story('basics')
export const Selection: Story = story('selection')
export const ColorId: Story = story('color-id')
export const WideRegion: Story = story('wide-region')
export const BoundingBoxes: Story = story('bounding-boxes')
export const YNotFlipped: Story = story('y-not-flipped')
export const CallByCall: Story = story('call-by-call')

import type { Meta, StoryObj } from '@storybook/react-vite'
import { Composition } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(Composition)

export default { ...meta, title: 'Lighting/Composition' } satisfies Meta<typeof Composition>

type Story = StoryObj<typeof Composition>

export const Thirds: Story = story('thirds')
export const NoFocus: Story = story('no-focus')
export const Contrast: Story = story('contrast')
export const Isolation: Story = story('isolation')
export const Balance: Story = story('balance')
export const Diagonals: Story = story('diagonals')
export const ShadowLines: Story = story('shadow-lines')
export const Cropping: Story = story('cropping')
export const WarmAndCool: Story = story('warm-and-cool')

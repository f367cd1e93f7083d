import type { Meta, StoryObj } from '@storybook/react-vite'
import { AlphaBlending } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(AlphaBlending)

export default { ...meta, title: 'Reflection/AlphaBlending' } satisfies Meta<typeof AlphaBlending>

type Story = StoryObj<typeof AlphaBlending>

export const Basics: Story = story('basics')
export const WrongOrder: Story = story('wrong-order')
export const DepthWrite: Story = story('depth-write')
export const Premultiplied: Story = story('premultiplied')
export const FrontToBack: Story = story('front-to-back')
export const Additive: Story = story('additive')

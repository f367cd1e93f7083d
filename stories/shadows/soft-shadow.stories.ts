import type { Meta, StoryObj } from '@storybook/react-vite'
import { SoftShadow } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(SoftShadow)

export default { ...meta, title: 'Shadows/SoftShadow' } satisfies Meta<typeof SoftShadow>

type Story = StoryObj<typeof SoftShadow>

export const Basics: Story = story('basics')
export const PointLight: Story = story('point-light')
export const Contact: Story = story('contact')
export const NoUmbra: Story = story('no-umbra')
export const Banding: Story = story('banding')
export const Noise: Story = story('noise')

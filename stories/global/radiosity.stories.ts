import type { Meta, StoryObj } from '@storybook/react-vite'
import { Radiosity } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(Radiosity)

export default { ...meta, title: 'Global/Radiosity' } satisfies Meta<typeof Radiosity>

type Story = StoryObj<typeof Radiosity>

export const ColorBleeding: Story = story('color-bleeding')
export const Patches: Story = story('patches')
export const FormFactors: Story = story('form-factors')
export const FirstBounce: Story = story('first-bounce')
export const Shooting: Story = story('shooting')
export const CoarseMesh: Story = story('coarse-mesh')

import type { Meta, StoryObj } from '@storybook/react-vite'
import { PhongModel } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(PhongModel)

export default { ...meta, title: 'Lighting/PhongModel' } satisfies Meta<typeof PhongModel>

type Story = StoryObj<typeof PhongModel>

export const RedPlastic: Story = story('red-plastic')
export const Blinn: Story = story('blinn')
export const GreenLight: Story = story('green-light')
export const ColoredLights: Story = story('colored-lights')
export const Attenuation: Story = story('attenuation')
export const NoShadows: Story = story('no-shadows')
export const Directional: Story = story('directional')
export const Spot: Story = story('spot')
export const LightColors: Story = story('light-colors')

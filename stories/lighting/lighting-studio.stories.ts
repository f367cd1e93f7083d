import type { Meta, StoryObj } from '@storybook/react-vite'
import { LightingStudio } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(LightingStudio)

export default { ...meta, title: 'Lighting/LightingStudio' } satisfies Meta<typeof LightingStudio>

type Story = StoryObj<typeof LightingStudio>

export const ThreePoint: Story = story('three-point')
export const FlatFrontal: Story = story('flat-frontal')
export const AmbientOrBounce: Story = story('ambient-or-bounce')
export const Night: Story = story('night')
export const TimeOfDay: Story = story('time-of-day')
export const PlanesOfLight: Story = story('planes-of-light')
export const NegativeLight: Story = story('negative-light')

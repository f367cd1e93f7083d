import type { Meta, StoryObj } from '@storybook/react-vite'
import { Microfacets } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(Microfacets)

export default { ...meta, title: 'Lighting/Microfacets' } satisfies Meta<typeof Microfacets>

type Story = StoryObj<typeof Microfacets>

export const Basics: Story = story('basics')
export const Facets: Story = story('facets')
export const Beckmann: Story = story('beckmann')
export const Masking: Story = story('masking')
export const Plastic: Story = story('plastic')
export const Fresnel: Story = story('fresnel')
export const Furnace: Story = story('furnace')
export const Environment: Story = story('environment')

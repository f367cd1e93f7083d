import type { Meta, StoryObj } from '@storybook/react-vite'
import { EnvironmentMap } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(EnvironmentMap)

export default { ...meta, title: 'Reflection/EnvironmentMap' } satisfies Meta<typeof EnvironmentMap>

type Story = StoryObj<typeof EnvironmentMap>

export const Basics: Story = story('basics')
export const SphereMap: Story = story('sphere-map')
export const LatLong: Story = story('lat-long')
export const EyeSpace: Story = story('eye-space')
export const RimDistortion: Story = story('rim-distortion')
export const NearObject: Story = story('near-object')

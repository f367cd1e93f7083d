import type { Meta, StoryObj } from '@storybook/react-vite'
import { PhotonMap } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(PhotonMap)

export default { ...meta, title: 'Global/PhotonMap' } satisfies Meta<typeof PhotonMap>

type Story = StoryObj<typeof PhotonMap>

export const Caustics: Story = story('caustics')
export const Photons: Story = story('photons')
export const RayTracing: Story = story('ray-tracing')
export const SmallRadius: Story = story('small-radius')
export const LargeRadius: Story = story('large-radius')
export const NearestPhotons: Story = story('nearest-photons')

import type { Meta, StoryObj } from '@storybook/react-vite'
import { Supersampling } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(Supersampling)

export default { ...meta, title: 'Rays/Supersampling' } satisfies Meta<typeof Supersampling>

type Story = StoryObj<typeof Supersampling>

export const Jittered: Story = story('jittered')
export const Regular: Story = story('regular')
export const Random: Story = story('random')
export const Poisson: Story = story('poisson')
export const Adaptive: Story = story('adaptive')
export const Gaussian: Story = story('gaussian')
export const ThreeByThree: Story = story('three-by-three')
export const Cone: Story = story('cone')

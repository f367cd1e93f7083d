import type { Meta, StoryObj } from '@storybook/react-vite'
import { ColorSpectrum } from '../../src'
import { figureStories } from '../figureStories.tsx'

const { meta, story } = figureStories(ColorSpectrum)

export default { ...meta, title: 'Imaging/ColorSpectrum' } satisfies Meta<typeof ColorSpectrum>

type Story = StoryObj<typeof ColorSpectrum>

export const Basics: Story = story('basics')
export const Flat: Story = story('flat')
export const OneWavelength: Story = story('one-wavelength')
export const Surface: Story = story('surface')
export const Metamer: Story = story('metamer')
export const BadMatch: Story = story('bad-match')
export const BlackBody: Story = story('black-body')
export const Gamuts: Story = story('gamuts')

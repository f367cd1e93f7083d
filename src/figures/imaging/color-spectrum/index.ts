'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type ColorSpectrumProps = PropsOf<typeof definition>

export const ColorSpectrum = createComponent(definition)

'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type ConvolutionProps = PropsOf<typeof definition>

export const Convolution = createComponent(definition)

'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type PerspectiveInterpolationProps = PropsOf<typeof definition>

export const PerspectiveInterpolation = createComponent(definition)

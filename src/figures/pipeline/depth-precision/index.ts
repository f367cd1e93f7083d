'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type DepthPrecisionProps = PropsOf<typeof definition>

export const DepthPrecision = createComponent(definition)

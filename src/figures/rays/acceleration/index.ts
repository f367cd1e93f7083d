'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type AccelerationProps = PropsOf<typeof definition>

export const Acceleration = createComponent(definition)

'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type RotationsProps = PropsOf<typeof definition>

export const Rotations = createComponent(definition)

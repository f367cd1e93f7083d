'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type KeyframesProps = PropsOf<typeof definition>

export const Keyframes = createComponent(definition)

'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type SoftShadowProps = PropsOf<typeof definition>

export const SoftShadow = createComponent(definition)

'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type PerceptionProps = PropsOf<typeof definition>

export const Perception = createComponent(definition)

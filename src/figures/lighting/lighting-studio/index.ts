'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type LightingStudioProps = PropsOf<typeof definition>

export const LightingStudio = createComponent(definition)

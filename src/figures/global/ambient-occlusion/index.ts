'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type AmbientOcclusionProps = PropsOf<typeof definition>

export const AmbientOcclusion = createComponent(definition)

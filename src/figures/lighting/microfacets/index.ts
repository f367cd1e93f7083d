'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type MicrofacetsProps = PropsOf<typeof definition>

export const Microfacets = createComponent(definition)

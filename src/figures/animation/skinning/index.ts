'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type SkinningProps = PropsOf<typeof definition>

export const Skinning = createComponent(definition)

'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type TextureFilterProps = PropsOf<typeof definition>

export const TextureFilter = createComponent(definition)

'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type TextureMappingProps = PropsOf<typeof definition>

export const TextureMapping = createComponent(definition)

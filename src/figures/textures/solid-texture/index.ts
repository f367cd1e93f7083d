'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type SolidTextureProps = PropsOf<typeof definition>

export const SolidTexture = createComponent(definition)

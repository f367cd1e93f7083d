'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type ShaderLabProps = PropsOf<typeof definition>

export const ShaderLab = createComponent(definition)

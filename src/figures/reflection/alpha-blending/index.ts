'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type AlphaBlendingProps = PropsOf<typeof definition>

export const AlphaBlending = createComponent(definition)

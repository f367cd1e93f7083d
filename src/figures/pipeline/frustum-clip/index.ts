'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type FrustumClipProps = PropsOf<typeof definition>

export const FrustumClip = createComponent(definition)

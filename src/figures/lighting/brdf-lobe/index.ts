'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type BrdfLobeProps = PropsOf<typeof definition>

export const BrdfLobe = createComponent(definition)

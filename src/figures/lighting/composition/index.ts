'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type CompositionProps = PropsOf<typeof definition>

export const Composition = createComponent(definition)

'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type TransformStackProps = PropsOf<typeof definition>

export const TransformStack = createComponent(definition)

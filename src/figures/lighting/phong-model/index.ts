'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type PhongModelProps = PropsOf<typeof definition>

export const PhongModel = createComponent(definition)

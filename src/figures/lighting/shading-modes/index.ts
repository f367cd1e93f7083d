'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type ShadingModesProps = PropsOf<typeof definition>

export const ShadingModes = createComponent(definition)

'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type ColorModelsProps = PropsOf<typeof definition>

export const ColorModels = createComponent(definition)

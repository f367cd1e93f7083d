'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type ToneMappingProps = PropsOf<typeof definition>

export const ToneMapping = createComponent(definition)

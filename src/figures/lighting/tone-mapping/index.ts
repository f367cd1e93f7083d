'use client'
import { createComponent, type PropsOf } from '../../../figure/createComponent'
import { definition } from './definition'

export type ToneMappingProps = PropsOf<typeof definition>

export const ToneMapping = createComponent(definition)

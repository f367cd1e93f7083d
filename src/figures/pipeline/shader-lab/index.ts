'use client'
import { createComponent, type PropsOf } from '../../../figure/createComponent'
import { definition } from './definition'

export type ShaderLabProps = PropsOf<typeof definition>

export const ShaderLab = createComponent(definition)

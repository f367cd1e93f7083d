'use client'
import { createComponent, type PropsOf } from '../../../figure/createComponent'
import { definition } from './definition'

export type TextureFilterProps = PropsOf<typeof definition>

export const TextureFilter = createComponent(definition)

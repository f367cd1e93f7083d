'use client'
import { createComponent, type PropsOf } from '../../../figure/createComponent'
import { definition } from './definition'

export type TextureMappingProps = PropsOf<typeof definition>

export const TextureMapping = createComponent(definition)

'use client'
import { createComponent, type PropsOf } from '../../../figure/createComponent'
import { definition } from './definition'

export type AmbientOcclusionProps = PropsOf<typeof definition>

export const AmbientOcclusion = createComponent(definition)

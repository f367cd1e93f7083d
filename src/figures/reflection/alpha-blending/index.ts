'use client'
import { createComponent, type PropsOf } from '../../../figure/createComponent'
import { definition } from './definition'

export type AlphaBlendingProps = PropsOf<typeof definition>

export const AlphaBlending = createComponent(definition)

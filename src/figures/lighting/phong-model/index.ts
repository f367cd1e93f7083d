'use client'
import { createComponent, type PropsOf } from '../../../figure/createComponent'
import { definition } from './definition'

export type PhongModelProps = PropsOf<typeof definition>

export const PhongModel = createComponent(definition)

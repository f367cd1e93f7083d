'use client'
import { createComponent, type PropsOf } from '../../../figure/createComponent'
import { definition } from './definition'

export type AliasingProps = PropsOf<typeof definition>

export const Aliasing = createComponent(definition)

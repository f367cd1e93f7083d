'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type AliasingProps = PropsOf<typeof definition>

export const Aliasing = createComponent(definition)

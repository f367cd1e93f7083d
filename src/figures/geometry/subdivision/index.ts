'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type SubdivisionProps = PropsOf<typeof definition>

export const Subdivision = createComponent(definition)

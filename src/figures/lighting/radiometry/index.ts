'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type RadiometryProps = PropsOf<typeof definition>

export const Radiometry = createComponent(definition)

'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type RadiosityProps = PropsOf<typeof definition>

export const Radiosity = createComponent(definition)

'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type RefractionProps = PropsOf<typeof definition>

export const Refraction = createComponent(definition)

'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type IntegratorsProps = PropsOf<typeof definition>

export const Integrators = createComponent(definition)

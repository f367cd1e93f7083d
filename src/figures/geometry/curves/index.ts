'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type CurvesProps = PropsOf<typeof definition>

export const Curves = createComponent(definition)

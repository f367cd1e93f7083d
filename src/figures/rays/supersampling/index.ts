'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type SupersamplingProps = PropsOf<typeof definition>

export const Supersampling = createComponent(definition)

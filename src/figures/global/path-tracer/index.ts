'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type PathTracerProps = PropsOf<typeof definition>

export const PathTracer = createComponent(definition)

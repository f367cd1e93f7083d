'use client'
import { createComponent, type PropsOf } from '../../../figure/createComponent'
import { definition } from './definition'

export type PathTracerProps = PropsOf<typeof definition>

export const PathTracer = createComponent(definition)

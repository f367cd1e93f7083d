'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type ImplicitSurfaceProps = PropsOf<typeof definition>

export const ImplicitSurface = createComponent(definition)

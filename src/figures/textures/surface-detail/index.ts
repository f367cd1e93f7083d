'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type SurfaceDetailProps = PropsOf<typeof definition>

export const SurfaceDetail = createComponent(definition)

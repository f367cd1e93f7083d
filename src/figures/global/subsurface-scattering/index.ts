'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type SubsurfaceScatteringProps = PropsOf<typeof definition>

export const SubsurfaceScattering = createComponent(definition)

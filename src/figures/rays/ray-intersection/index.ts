'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type RayIntersectionProps = PropsOf<typeof definition>

export const RayIntersection = createComponent(definition)

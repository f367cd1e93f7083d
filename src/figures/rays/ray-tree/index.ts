'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type RayTreeProps = PropsOf<typeof definition>

export const RayTree = createComponent(definition)

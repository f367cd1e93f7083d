'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type PickingProps = PropsOf<typeof definition>

export const Picking = createComponent(definition)

'use client'
import { createComponent, type PropsOf } from '../../../figure/createComponent'
import { definition } from './definition'

export type PickingProps = PropsOf<typeof definition>

export const Picking = createComponent(definition)

'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type BezierPatchProps = PropsOf<typeof definition>

export const BezierPatch = createComponent(definition)

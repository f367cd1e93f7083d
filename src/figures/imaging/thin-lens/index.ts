'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type ThinLensProps = PropsOf<typeof definition>

export const ThinLens = createComponent(definition)

'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type CoordinateSpacesProps = PropsOf<typeof definition>

export const CoordinateSpaces = createComponent(definition)

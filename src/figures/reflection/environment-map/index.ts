'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type EnvironmentMapProps = PropsOf<typeof definition>

export const EnvironmentMap = createComponent(definition)

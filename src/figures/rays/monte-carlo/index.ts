'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type MonteCarloProps = PropsOf<typeof definition>

export const MonteCarlo = createComponent(definition)

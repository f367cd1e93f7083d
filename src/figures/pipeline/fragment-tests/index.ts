'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type FragmentTestsProps = PropsOf<typeof definition>

export const FragmentTests = createComponent(definition)

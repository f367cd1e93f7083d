'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type MeshParameterizationProps = PropsOf<typeof definition>

export const MeshParameterization = createComponent(definition)

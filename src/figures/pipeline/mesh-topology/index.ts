'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type MeshTopologyProps = PropsOf<typeof definition>

export const MeshTopology = createComponent(definition)

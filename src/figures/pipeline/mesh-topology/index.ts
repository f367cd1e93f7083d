'use client'
import { createComponent, type PropsOf } from '../../../figure/createComponent'
import { definition } from './definition'

export type MeshTopologyProps = PropsOf<typeof definition>

export const MeshTopology = createComponent(definition)

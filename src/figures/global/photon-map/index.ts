'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type PhotonMapProps = PropsOf<typeof definition>

export const PhotonMap = createComponent(definition)

'use client'
import { createComponent, type PropsOf } from '#core'
import { definition } from './definition'

export type MipmapLambdaProps = PropsOf<typeof definition>

export const MipmapLambda = createComponent(definition)

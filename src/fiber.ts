'use client'
// The passes of the figures, for anyone's own <Canvas>. See docs/fiber.md.
import type { ReactElement } from 'react'
import * as mirror from './figures/reflection/stencil-mirror/StencilMirrorPasses'
import * as shadows from './figures/shadows/shadow-map-demo/ShadowMapPasses'
import * as mipmaps from './figures/textures/mipmap-lambda/MipmapLambdaPasses'

export { Draw } from './stage/elements/Draw'
export { Gl, Uniform } from './stage/elements/Gl'
export { Pass } from './stage/elements/Pass'
export { Passes } from './stage/elements/Passes'

// Each set also takes a few props that only its own figure has any use for, and which are not published.
export type ShadowMapPassesProps = shadows.ShadowMapPassesProps
export type StencilMirrorPassesProps = mirror.StencilMirrorPassesProps
export type MipmapLambdaPassesProps = mipmaps.MipmapLambdaPassesProps

/** Lights its children with one light, and shadows them with a shadow map. */
export const ShadowMapPasses: (props: ShadowMapPassesProps) => ReactElement = shadows.ShadowMapPasses

/** Draws its children, and their reflection in a mirror. It needs `<Canvas gl={{ stencil: true }}>`. */
export const StencilMirrorPasses: (props: StencilMirrorPassesProps) => ReactElement = mirror.StencilMirrorPasses

/** Wraps its children in a mipmapped texture, or shows which of its levels each pixel reads. */
export const MipmapLambdaPasses: (props: MipmapLambdaPassesProps) => ReactElement = mipmaps.MipmapLambdaPasses

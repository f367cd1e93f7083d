export { FigureProvider } from './figure/FigureProvider'
export type { FigureHandle } from './figure/handle'

export * from './figures/pipeline/frustum-clip'

export * from './figures/textures/mipmap-lambda'

export * from './figures/shadows/shadow-map-demo'

export * from './figures/reflection/stencil-mirror'

export * from './figures/rays/ray-tree'

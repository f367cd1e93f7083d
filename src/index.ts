export { FigureProvider } from './figure/FigureProvider'
export type { FigureHandle } from './figure/handle'

export * from './figures/shadows/shadow-map-demo'

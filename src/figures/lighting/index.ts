export * from './color-models'
export * from './perception'

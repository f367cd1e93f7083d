export * from './curves'
export * from './bezier-patch'

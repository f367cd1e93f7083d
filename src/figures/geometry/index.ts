export * from './curves'
export * from './bezier-patch'
export * from './implicit-surface'
export * from './subdivision'

export * from './shadow-map-demo'
export * from './planar-shadow'
export * from './shadow-volume'
export * from './soft-shadow'

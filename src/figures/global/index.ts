export * from './ambient-occlusion'
export * from './path-tracer'
export * from './photon-map'
export * from './radiosity'

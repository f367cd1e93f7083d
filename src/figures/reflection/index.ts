export * from './stencil-mirror'
export * from './refraction'
export * from './alpha-blending'
export * from './environment-map'

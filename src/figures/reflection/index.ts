export * from './stencil-mirror'

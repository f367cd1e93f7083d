export * from './shadow-map-demo'

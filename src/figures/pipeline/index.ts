export * from './frustum-clip'

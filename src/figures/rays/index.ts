export * from './ray-tree'

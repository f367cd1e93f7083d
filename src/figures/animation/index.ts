export * from './keyframes'
export * from './integrators'
export * from './scene-graph'
export * from './rotations'

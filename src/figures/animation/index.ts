export * from './keyframes'
export * from './integrators'

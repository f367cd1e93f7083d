export * from './convolution'

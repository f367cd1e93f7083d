export * from './convolution'
export * from './thin-lens'
export * from './color-spectrum'

export * from './mipmap-lambda'

import { plugins } from './tooling/plugins.ts'

export default {
  plugins: plugins(),
  worker: { plugins },
  publicDir: false,
  cacheDir: '.scratch/vite',
  // Views load lazily. Finding their imports late would reload the page in the middle of a test.
  optimizeDeps: {
    entries: [
      'src/**/*.{ts,tsx}',
      '!src/**/*.d.ts',
      '!src/embed/{loader,page,check/checkPage}.ts',
      'test/gallery/*.tsx',
    ],
  },
}

import { playwright } from '@vitest/browser-playwright'
import { launchOptions } from './tooling/browser.ts'
import { commands } from './test/support/commands.ts'
import vite from './vite.config.ts'

const viewport = { width: 1000, height: 1500 }
const TESTS_USE = [
  '@testing-library/react',
  '@storybook/react-vite',
  '@react-three/drei',
  '@react-three/drei/core/Line.js',
  'axe-core',
  'fast-check',
  'mediabunny',
]

export default {
  ...vite,
  // Forced, since a dependency that a stale cache lacks would reload the page in the middle of a test.
  optimizeDeps: { ...vite.optimizeDeps, force: true, include: TESTS_USE },
  test: {
    // Only there to end a hang: software rendering on a busy machine is slow.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    isolate: false,
    projects: [
      { extends: true, test: { name: 'node', include: ['test/**/*.test.ts'], setupFiles: ['test/support/seed.ts'] } },
      {
        extends: true,
        test: { name: 'hosts', include: ['test/hosts/*.host.ts'], fileParallelism: false, sequence: { groupOrder: 1 } },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/**/*.browser.tsx'],
          setupFiles: ['test/support/seed.ts', 'test/support/watchPage.ts'],
          globalSetup: ['test/support/snapshotReport.ts'],
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            connectTimeout: 180_000,
            provider: playwright({
              launchOptions: launchOptions(),
              // Tests of glides ask for motion themselves.
              contextOptions: { viewport, hasTouch: true, reducedMotion: 'reduce' },
              actionTimeout: 60_000,
            }),
            instances: [{ browser: 'chromium', viewport }],
            commands,
          },
        },
      },
    ],
  },
}

import { playwright } from '@vitest/browser-playwright'
import { launchOptions } from './tooling/browser.js'
import { commands } from './test/support/commands.js'
import vite from './vite.config.js'

const viewport = { width: 1000, height: 1500 }
const TESTS_USE = ['@testing-library/react', '@storybook/react-vite', '@react-three/drei', 'axe-core', 'fast-check']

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
      { extends: true, test: { name: 'node', include: ['test/**/*.test.js'], setupFiles: ['test/support/seed.js'] } },
      {
        extends: true,
        test: { name: 'hosts', include: ['test/hosts/*.host.js'], fileParallelism: false, sequence: { groupOrder: 1 } },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/**/*.browser.jsx'],
          setupFiles: ['test/support/seed.js', 'test/support/watchPage.js'],
          globalSetup: ['test/support/snapshotReport.js'],
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            connectTimeout: 180_000,
            provider: playwright({
              launchOptions: launchOptions(),
              contextOptions: { viewport, hasTouch: true },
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

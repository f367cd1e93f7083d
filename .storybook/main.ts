import { COURSE } from '../src/figures/course.ts'

const figures = Object.entries(COURSE).flatMap(([chapter, ids]) =>
  ids.map((id) => `../stories/${chapter}/${id}.stories.ts`),
)

export default {
  framework: '@storybook/react-vite',
  // The sidebar keeps this order.
  stories: ['../stories/*.mdx', ...figures, '../stories/fiber/*.stories.tsx'],
  addons: ['@storybook/addon-docs'],
  typescript: { reactDocgen: false },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false, menuOnboardingChecklist: false },
}

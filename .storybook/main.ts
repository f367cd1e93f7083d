export default {
  framework: '@storybook/react-vite',
  stories: ['../stories/*.mdx', '../stories/*/*.stories.{ts,tsx}'],
  addons: ['@storybook/addon-docs'],
  typescript: { reactDocgen: false },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false, menuOnboardingChecklist: false },
}

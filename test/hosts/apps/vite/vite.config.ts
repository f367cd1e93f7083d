import react from '@vitejs/plugin-react'

export default {
  plugins: [react()],
  base: './',
  build: { rolldownOptions: { input: process.env.PAGE ?? 'index.html' } },
}

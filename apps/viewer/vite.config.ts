import diecast from '@diecast/unplugin/vite'
import { defineConfig } from 'vite'

export default defineConfig(({ mode }) => ({
  base: './',
  plugins: [diecast()],
  define: { DEBUG: mode !== 'production' },
}))

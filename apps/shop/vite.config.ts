import { themeBeforePaint } from '@mortise/design-system/vite';
import react from '@vitejs/plugin-react';
import { defaultClientConditions, defineConfig } from 'vite';

const { HOST = '127.0.0.1', PORT = '3000', API_PORT = '3001' } = process.env;

// The scripts load this file natively and under the source condition, so the kit needs no build.
export default defineConfig({
  plugins: [react(), themeBeforePaint()],
  resolve: { conditions: ['@mortise/source', ...defaultClientConditions] },
  server: {
    host: HOST,
    port: Number(PORT),
    strictPort: true,
    proxy: { '/api': `http://${HOST}:${API_PORT}` },
  },
});

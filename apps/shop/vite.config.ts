import { publicConfig } from '@mortise/core/vite';
import { themeBeforePaint } from '@mortise/design-system/vite';
import react from '@vitejs/plugin-react';
import { defaultClientConditions, defaultServerConditions, defineConfig } from 'vite';

const { HOST = '127.0.0.1', PORT = '3000', API_PORT = '3001' } = process.env;

// The scripts load this file natively and under the source condition, so the kit needs no build.
export default defineConfig({
  plugins: [
    react(),
    themeBeforePaint(),
    publicConfig({ files: ['node_modules/@shop/d-stores/src/config.ts'] }),
  ],
  resolve: { conditions: ['@mortise/source', ...defaultClientConditions] },
  ssr: { resolve: { conditions: ['@mortise/source', ...defaultServerConditions] } },
  server: {
    host: HOST,
    port: Number(PORT),
    strictPort: true,
    proxy: { '/api': { target: `http://${HOST}:${API_PORT}`, ws: true } },
  },
});

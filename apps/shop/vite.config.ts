import { publicConfig } from '@mortise/core/vite';
import { themeBeforePaint } from '@mortise/design-system/vite';
import { firstPage } from '@mortise/router/vite';
import react from '@vitejs/plugin-react';
import { defaultClientConditions, defaultServerConditions, defineConfig } from 'vite';
import { precompress } from './precompress.ts';

const { HOST = '127.0.0.1', PORT = '3000', API_PORT = '3001' } = process.env;

// The scripts load this file natively and under the source condition, so the kit needs no build.
export default defineConfig({
  plugins: [
    react(),
    themeBeforePaint(),
    firstPage([
      'f-auth/src/notices.tsx',
      'f-catalog/src/catalog-screen.tsx',
      'f-catalog/src/product-screen.tsx',
      'f-catalog/src/messages/en.ts',
      'f-favorites/src/favorite-button.tsx',
      'f-favorites/src/messages/en.ts',
      'f-stores/src/store-selector.tsx',
      'f-stores/src/messages/en.ts',
      'shop-words/src/messages/en.ts',
    ]),
    precompress(),
    publicConfig({ files: ['node_modules/@shop/d-stores/src/config.ts'] }),
  ],
  // Every browser that the shop runs in has `modulepreload`.
  build: { modulePreload: { polyfill: false } },
  resolve: { conditions: ['@mortise/source', ...defaultClientConditions] },
  ssr: { resolve: { conditions: ['@mortise/source', ...defaultServerConditions] } },
  server: {
    host: HOST,
    port: Number(PORT),
    strictPort: true,
    proxy: { '/api': { target: `http://${HOST}:${API_PORT}`, ws: true } },
  },
});

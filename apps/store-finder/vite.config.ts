import { publicConfig } from '@mortise/core/vite';
import { themeBeforePaint } from '@mortise/design-system/vite';
import react from '@vitejs/plugin-react';
import { defaultClientConditions, defaultServerConditions, defineConfig } from 'vite';
import { harbour } from './src/theme.ts';

const { PORT = '3002', API_URL = 'http://127.0.0.1:3001' } = process.env;

export default defineConfig({
  plugins: [
    react(),
    themeBeforePaint(harbour),
    publicConfig({ files: ['node_modules/@shop/d-stores/src/config.ts'] }),
  ],
  resolve: { conditions: ['@mortise/source', ...defaultClientConditions] },
  ssr: { resolve: { conditions: ['@mortise/source', ...defaultServerConditions] } },
  server: { host: '127.0.0.1', port: Number(PORT), strictPort: true, proxy: { '/api': API_URL } },
});

import react from '@vitejs/plugin-react';
import { defaultClientConditions, defineConfig } from 'vite';

const { HOST = '127.0.0.1', PORT = '3000', API_PORT = '3001' } = process.env;

export default defineConfig({
  plugins: [react()],
  resolve: { conditions: ['@mortise/source', ...defaultClientConditions] },
  server: {
    host: HOST,
    port: Number(PORT),
    strictPort: true,
    proxy: { '/api': `http://${HOST}:${API_PORT}` },
  },
});

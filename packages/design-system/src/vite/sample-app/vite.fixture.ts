import { themeBeforePaint } from '../index.ts';

export default {
  plugins: [themeBeforePaint()],
  resolve: { conditions: ['@mortise/source', 'module', 'browser', 'production'] },
};

export { themeBeforePaint } from './theme-before-paint.ts';

export { firstPage } from './first-page.ts';

export { __manifest__ } from './module.ts';
export { __camel__Route } from './routes.ts';

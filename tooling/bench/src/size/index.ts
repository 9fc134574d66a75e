export { budgets } from './budgets.ts';
export { weighFirstPage } from './weigh-first-page.ts';

export { addToCart, Cart, CartLine, createCart, getCart, setCartLine } from './cart.ts';
export {
  Category,
  getProduct,
  listCategories,
  listProducts,
  Product,
  ProductPage,
  ProductQuery,
  ProductSort,
  ProductSummary,
} from './catalog.ts';
export { getHealth } from './health.ts';
export { Money } from './money.ts';
export { Problem, ProblemCode } from './problem.ts';

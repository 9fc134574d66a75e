export { sampleCategories, sampleProducts } from './sample-catalog.ts';
export { pictureDataUrl, type SampleProduct } from './sample-product.ts';
export { sampleStores } from './sample-stores.ts';

export default {
  base: '/shop/',
  resolve: { conditions: ['@mortise/source', 'module', 'browser', 'production'] },
};

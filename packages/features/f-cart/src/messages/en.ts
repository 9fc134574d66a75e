export default {
  title: 'Your cart',
  empty: 'Your cart is empty',
  browse: 'Browse the shop',
  subtotal: 'Subtotal',
  quantity: 'Quantity of {name}',
  fewer: 'One fewer',
  more: 'One more',
  remove: 'Remove {name}',
} as const;

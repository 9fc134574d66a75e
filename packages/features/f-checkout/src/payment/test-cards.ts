/** Sample numbers. They belong to no card. */
export const testCards = {
  success: '4242 4242 4242 4242',
  decline: '4000 0000 0000 0002',
} as const;

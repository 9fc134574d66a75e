/** The most that each may weigh, in bytes, minified and gzipped. */
export const budgets = { container: 4_000, firstPage: 210_000, lazyFeature: 500 } as const;

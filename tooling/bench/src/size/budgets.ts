/** The most that each may weigh, in bytes, minified and gzipped. */
export const budgets = { container: 7_400, firstPage: 210_000, lazyFeature: 500 } as const;

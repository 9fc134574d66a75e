/** An invented product. Its name, price and stock are sample data. */
export interface SampleProduct {
  readonly slug: string;
  readonly name: string;
  readonly description: string;
  readonly priceCents: number;
  readonly stock: number;
  /** Returns its illustration as an SVG document. */
  readonly draw: () => string;
}

/** Draws a product's picture as a URL that needs no server. */
export function pictureDataUrl(product: SampleProduct): string {
  return `data:image/svg+xml,${encodeURIComponent(product.draw())}`;
}

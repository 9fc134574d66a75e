// From ISO 4217. `Intl` follows everyday usage instead, and differs between runtimes.
const exceptions: readonly (readonly [exponent: number, codes: string])[] = [
  [0, 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF'],
  [3, 'BHD IQD JOD KWD LYD OMR TND'],
  [4, 'CLF UYW'],
];

export function assertCurrency(currency: string): void {
  if (typeof currency !== 'string' || !/^[A-Z]{3}$/.test(currency)) {
    throw new RangeError(
      `${JSON.stringify(currency)} is not a currency code.\nUse three capital letters, such as EUR.`,
    );
  }
}

/** How many decimal places a currency's minor unit stands for. */
export function currencyExponent(currency: string): number {
  assertCurrency(currency);
  return exceptions.find(([, codes]) => codes.includes(currency))?.[0] ?? 2;
}

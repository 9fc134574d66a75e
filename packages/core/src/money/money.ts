import { assertCurrency, currencyExponent } from './currency-exponent.ts';

/** A whole number of minor units (cents, yen, fils) in one currency. It is plain JSON. */
export interface Money {
  readonly amount: number;
  /** An ISO 4217 code. */
  readonly currency: string;
}

function whole(what: string, value: number): bigint {
  if (!Number.isSafeInteger(value)) {
    throw new RangeError(
      `${what} must be a whole number below 2^53, but it is ${value}.\n` +
        'Money counts minor units: write 1999 for 19.99, and a rate as a ratio, `times(price, 19, 100)`.',
    );
  }
  return BigInt(value);
}

function of(amount: number, currency: string): Money {
  assertCurrency(currency);
  // Going through BigInt also turns -0 into 0.
  return { amount: Number(whole('An amount', amount)), currency };
}

function amountIn(currency: string, money: Money): bigint {
  if (money.currency !== currency) {
    throw new TypeError(
      `${currency} and ${money.currency} cannot be combined.\nConvert one of them first.`,
    );
  }
  return whole('An amount', money.amount);
}

const units = (money: Money): bigint => amountIn(money.currency, money);
const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

function sum(list: readonly Money[], currency: string): Money {
  return of(Number(list.reduce((total, each) => total + amountIn(currency, each), 0n)), currency);
}

function subtract(a: Money, b: Money): Money {
  return of(Number(units(a) - amountIn(a.currency, b)), a.currency);
}

function times(money: Money, numerator: number, denominator = 1): Money {
  const product = units(money) * whole('A factor', numerator);
  const divisor = whole('A divisor', denominator);
  if (divisor <= 0n) throw new RangeError(`A divisor must be above zero, but it is ${divisor}.`);
  const rounded = (2n * magnitude(product) + divisor) / (2n * divisor);
  return of(Number(product < 0n ? -rounded : rounded), money.currency);
}

function allocate(money: Money, weights: readonly number[]): Money[] {
  const parts = weights.map((weight) => whole('A weight', weight));
  const total = parts.reduce((a, b) => a + b, 0n);
  if (total <= 0n || parts.some((part) => part < 0n)) {
    throw new RangeError(
      `Money cannot be split by the weights [${weights.join(', ')}].\n` +
        'None may be negative, and at least one must be above zero.',
    );
  }
  const size = magnitude(units(money));
  const shares = parts.map((part) => ({
    units: (size * part) / total,
    rest: (size * part) % total,
  }));
  const left = shares.reduce((rest, share) => rest - share.units, size);
  const byRest = shares.toSorted((a, b) => Number(b.rest - a.rest));
  for (const share of byRest.slice(0, Number(left))) share.units += 1n;
  return shares.map((share) => of(Number(share.units) * Math.sign(money.amount), money.currency));
}

function toDecimal(money: Money): `${number}` {
  const exponent = currencyExponent(money.currency);
  const digits = String(magnitude(units(money))).padStart(exponent + 1, '0');
  const point = digits.length - exponent;
  const fraction = exponent > 0 ? `.${digits.slice(point)}` : '';
  return `${money.amount < 0 ? '-' : ''}${digits.slice(0, point)}${fraction}` as `${number}`;
}

function format(money: Money, locale?: string): string {
  const digits = currencyExponent(money.currency);
  return new Intl.NumberFormat(locale, {
    style: 'currency',
    currency: money.currency,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  }).format(toDecimal(money));
}

/**
 * Exact arithmetic on money. Combining two currencies throws, and so does a result past 2^53.
 *
 * @example
 * const price = Money.of(1999, 'EUR');
 * const tax = Money.times(price, 19, 100); // 380 cents
 * Money.allocate(Money.of(100, 'EUR'), [1, 1, 1]); // 34, 33 and 33 cents
 */
export const Money = {
  /** From minor units: `Money.of(1000, 'EUR')` is €10.00, and `Money.of(1000, 'JPY')` is ¥1000. */
  of,
  add: (a: Money, b: Money): Money => sum([a, b], a.currency),
  subtract,
  /** The total of a list, which may be empty. */
  sum,
  /** Multiplies by a whole number or a ratio. Halves round away from zero. */
  times,
  /** Below, at or above zero as `a` is less than, equal to or more than `b`. */
  compare: (a: Money, b: Money): number => Math.sign(Number(units(a) - amountIn(a.currency, b))),
  /**
   * Splits in proportion to whole weights, so that the shares add up exactly. Units that are left
   * over go to the largest remainders, earlier shares first.
   */
  allocate,
  /** The decimal places of a currency, by ISO 4217. */
  exponent: currencyExponent,
  /** The exact amount in major units, such as `'19.99'`. */
  toDecimal,
  /** For people, in the given locale or the runtime's. */
  format,
};

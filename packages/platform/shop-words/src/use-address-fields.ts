import { useLocale, useMessages } from '@mortise/i18n/react';
import { messages } from './messages.ts';

const autoCompletes = {
  name: 'name',
  line1: 'address-line1',
  line2: 'address-line2',
  postalCode: 'postal-code',
  city: 'address-level2',
  country: 'country',
} as const;

type Part = keyof typeof autoCompletes;

/** Where the sample shop delivers. */
const countries = 'AE AT BE CH DE DK EG ES FI FR GB IE IT JP NL NO PL PT SA SE US'.split(' ');

interface Field {
  readonly name: string;
  readonly label: string;
  readonly autoComplete: string;
  readonly defaultValue: string;
}

export interface AddressFields {
  /** Props for a `TextField` each. */
  readonly lines: readonly Field[];
  /** Props for a `Select`. */
  readonly country: Field & {
    readonly placeholder: string;
    readonly options: { value: string; label: string }[];
  };
}

/** The fields of an address form. `prefix` nests their names, as in `address.`. */
export function useAddressFields(
  initial?: Partial<Record<Part, string | undefined>>,
  prefix = '',
): AddressFields {
  const t = useMessages(messages);
  const { tag } = useLocale();
  const field = (part: Part): Field => ({
    name: prefix + part,
    label: t(part),
    autoComplete: autoCompletes[part],
    defaultValue: initial?.[part] ?? '',
  });
  const names = new Intl.DisplayNames(tag, { type: 'region' });
  const options = [...new Set([...countries, initial?.country ?? 'DE'])]
    .map((value) => ({ value, label: names.of(value) ?? value }))
    .toSorted((a, b) => a.label.localeCompare(b.label, tag));
  return {
    lines: (['name', 'line1', 'line2', 'postalCode', 'city'] as const).map(field),
    country: { ...field('country'), placeholder: t('chooseCountry'), options },
  };
}

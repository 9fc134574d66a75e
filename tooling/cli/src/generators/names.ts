import { UserError } from '../user-error.ts';

export type Kind = 'feature' | 'data';

/** One name in each spelling that the templates use. */
export interface Names {
  /** `gift-cards` */
  readonly name: string;
  /** `f-gift-cards` */
  readonly id: string;
  /** `giftCards`. It always gets a suffix, so a reserved word does no harm. */
  readonly camel: string;
  readonly pascal: string;
  /** `Gift cards` */
  readonly title: string;
  /** `giftCardsModule` */
  readonly manifest: string;
}

const longest = 40;

export function namesOf(kind: Kind, typed: string): Names {
  const prefix = `${kind[0]}-`;
  const name = typed.startsWith(prefix) ? typed.slice(prefix.length) : typed;
  if (!name || name !== slugOf(name)) {
    throw new UserError(
      `${JSON.stringify(typed)} cannot name a module. Use up to ${longest} lower-case letters and digits, with hyphens between words, as in ${slugOf(name) || 'gift-cards'}.`,
    );
  }
  // No identifier starts with a digit, and a feature imports routerModule and defineRoute.
  const words = (/^(?:\d|(?:router|define)$)/.test(name) ? `the-${name}` : name).split('-');
  const camel = words.map((word, index) => (index ? capitalise(word) : word)).join('');
  return {
    name,
    id: prefix + name,
    camel,
    pascal: capitalise(camel),
    title: titleOf(name),
    manifest: `${camel}${kind === 'data' ? 'Data' : ''}Module`,
  };
}

/** The nearest text that is safe in a package name, a path, an address and a string. */
export function slugOf(text: string): string {
  return text
    .normalize('NFKD')
    .replaceAll(/\p{M}/gu, '')
    .replaceAll(/(?<=[a-z])(?=[A-Z])/g, '-')
    .toLowerCase()
    .replaceAll(/[^a-z\d]+/g, '-')
    .slice(0, longest)
    .replaceAll(/^-|-$/g, '');
}

export function titleOf(slug: string): string {
  return capitalise(slug.replaceAll('-', ' '));
}

function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** An export of another file, as one file names it. */
export interface Reference {
  readonly from: string;
  readonly specifier: string;
  readonly name: string;
}

/** A call in the source, and the lines that it spans. */
export interface Declaration {
  readonly name: string;
  readonly line: number;
  readonly lastLine: number;
}

/** What the check needs to know of one source file. It depends on nothing but its path and text. */
export interface Facts {
  /** Changes whenever anything that dependency-cruiser could take for an import does. */
  signature: string;
  /** Whether `imports` is sure to be just what dependency-cruiser finds. */
  isPlain: boolean;
  /** Why the file cannot be trusted to have been read. */
  unreadable?: { readonly line: number; readonly reason: string };
  readonly imports: { specifier: string; line: number; isType: boolean }[];
  readonly computedImports: { text: string; line: number }[];
  /** Each `useService(Key)`. */
  readonly lookups: { key: Reference; line: number }[];
  /** Each `defineModule`. */
  readonly manifests: Declaration[];
  /** Each `defineMessages`, with its catalogs' specifiers by language. The source's key is empty. */
  readonly messages: (Declaration & { catalogs: Record<string, string> })[];
  /** Each `mapIntents`, with whatever an intent's function calls `.to` on. */
  readonly intentMaps: {
    line: number;
    intents: { type: string; line: number; routes: Reference[] }[];
  }[];
  /** The `languages` in a provider of `I18nConfig`. */
  languages?: readonly string[] | Reference | undefined;
}

// What an app's code asks of the app. It is found in the source, and judged where the app is loaded.

export interface Place {
  readonly file: string;
  readonly line: number;
  /** Set if it stands for several places that ask for the same. */
  readonly group?: number;
}

/** What the source alone says of a declaration. */
export interface Declared {
  /** `class`, or the function of the kit that made it. */
  readonly by: string;
  readonly name: string;
  /** For a route. */
  readonly path?: string | undefined;
}

/** A value of the app, named by where it is declared. */
export interface Reference {
  /** Absent for one that is made inside a function, or in a file that starts the app. */
  readonly file?: string | undefined;
  /** A top-level name of that file, or else one of its exports. */
  readonly name: string;
  /** The members to take from it. */
  readonly path: readonly string[];
  readonly declared?: Declared | undefined;
}

/** The ways to tell which module a manifest in the source is, the surest first. */
export interface ModuleHint {
  readonly value?: Reference | undefined;
  readonly names: readonly string[];
  /** The declaration whose value it becomes, or becomes a part of. */
  readonly holder?: Reference | undefined;
  readonly isOfKit?: true;
}

/** Whose services a hook sees. */
export type Sight =
  /** Those of one of these modules. */
  | { readonly is: 'module'; readonly modules: readonly ModuleHint[] }
  /** Those of whoever takes this service or collection, since that is who renders it. */
  | { readonly is: 'carried'; readonly by: Reference }
  /** The exported ones. */
  | { readonly is: 'app' }
  | { readonly is: 'unknown' };

/** The page on which code shows: that of a screen, those that render a slot, or none, as for the frame. */
export type Page =
  | { readonly is: 'screen' | 'fill'; readonly of: readonly Reference[] }
  | { readonly is: 'none' | 'unknown' };

/** Where in an app a piece of code runs. */
export interface Setting {
  readonly id: number;
  /** The module that brings the code. Without one, it is the app's own. */
  readonly manifest?: ModuleHint | undefined;
  /** The key whose provider holds the code. An override of that key takes it out of the app. */
  readonly provides?: Reference | undefined;
  readonly sight: Sight;
  readonly page: Page;
  /** The innermost of `AppProvider` and `RouterView` that is around it. */
  readonly inside: 'nothing' | 'app' | 'router';
  /** For code whose links are judged together: an intent's function, or the way to sign-in. */
  readonly leads?:
    { readonly from: 'intent'; readonly type: string } | { readonly from: 'signIn' } | undefined;
  /** True below a `ScopeProvider`. */
  readonly isScoped?: boolean | undefined;
  /** True for an export that no file imports, which may well be dead. */
  readonly mayBeUnused?: boolean | undefined;
}

/** A module, an override or an intent map that is given to `createApp` or to a scope. */
export type Part = { readonly isOptional: boolean } & (
  | { readonly is: 'value'; readonly value: Reference }
  | {
      readonly is: 'provider';
      readonly lifetime: string;
      readonly key: Reference;
      readonly deps: readonly Reference[];
    }
  | { readonly is: 'unknown' }
);

export interface Composition {
  readonly modules: readonly Part[];
  readonly overrides: readonly Part[];
  readonly navigation: readonly Part[];
}

export type Asked =
  | {
      readonly is: 'service';
      readonly key: Reference;
      /** As the code that asks calls it. */
      readonly name: string;
      /** Where a manifest that exports it is likely to be imported from. */
      readonly specifier: string | undefined;
      /** A `guess` is a `get` on something that may not be a scope at all. */
      readonly by: 'hook' | 'scope' | 'root' | 'guess';
      readonly sight: Sight;
      readonly isOptional: boolean;
    }
  /** An intent, a route, a message or a catalog. Only its value can tell which. */
  | {
      readonly is: 'value';
      readonly value: Reference;
      readonly use: 'call' | 'link' | 'address' | 'pass' | 'test';
    }
  /** `useRoute`. `origin` is the call itself, wherever it is reported. */
  | { readonly is: 'route'; readonly route: Reference; readonly origin: string }
  | { readonly is: 'slot'; readonly slot: Reference }
  | { readonly is: 'module'; readonly module: ModuleHint; readonly by: string }
  | ({ readonly is: 'app' | 'scope' } & Composition)
  | { readonly is: 'languages'; readonly languages: readonly string[] | Reference }
  /** The place where another router shows the app's pages. */
  | { readonly is: 'outlet' }
  | { readonly is: 'intent'; readonly type: string }
  | { readonly is: 'provider'; readonly key: Reference }
  /** A hook that is called outside the component that it needs. */
  | { readonly is: 'outside'; readonly hook: string; readonly component: string }
  | { readonly is: 'unknown'; readonly what: Unknown };

/** What the check cannot tell. */
export type Unknown = 'key' | 'route' | 'module' | 'value' | 'library';

export type Need = Asked & {
  readonly setting: Setting;
  /** The last place on the way that belongs to the module or the app. */
  readonly at: Place;
  /** The name by which the way leaves that place, if it does. */
  readonly via?: string | undefined;
  /** Whether the code runs whenever its screen, or the app, does. */
  readonly isCertain: boolean;
};

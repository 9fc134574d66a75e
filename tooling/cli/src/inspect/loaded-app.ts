import type { AppOptions, Module, Provider } from '@mortise/core';
import type { Composition, ModuleHint, Need, Reference, Setting } from '../names/needs.ts';
import type { Addition } from './additions.ts';
import type { Loader } from './loader.ts';
import type { AppFault, Briefing } from './protocol.ts';
import { inHint, inSetting, mentionedBy, neededBy } from './references-in.ts';
import { isIntent, isModule, withImports } from './shapes.ts';
import type { Values } from './values.ts';

interface Sources {
  readonly options: AppOptions;
  readonly additions: readonly Addition[];
  readonly briefing: Briefing;
  readonly loader: Loader;
  readonly values: Values;
}

export type NeedOf<Kind extends Need['is']> = Need & { readonly is: Kind };

/** An app's composition, loaded and not started, beside what its code asks for. */
export class LoadedApp {
  /** What the entry exports. */
  readonly options: AppOptions;
  readonly additions: readonly Addition[];
  /** With all their imports, and with what `createApp` and scopes are given besides. */
  readonly modules: readonly Module[];
  readonly overrides: readonly Provider[];
  readonly loader: Loader;
  readonly manifests: readonly ModuleHint[];
  readonly #values: Values;
  readonly #needs: Map<Need['is'], Need[]>;
  readonly #modulesOf = new Map<ModuleHint, Module[]>();
  readonly #byName: Map<string, Module[]>;
  /** The modules whose manifests are known by their value, and so are not those of a namesake. */
  #claimed = new Set<unknown>();

  /** Also reads every value that the needs refer to. */
  static async of(sources: Sources): Promise<LoadedApp> {
    const app = new LoadedApp(sources);
    const { briefing, values } = sources;
    const readAll = async (
      references: Iterable<Reference | undefined>,
      mayLoad: boolean,
    ): Promise<void> => {
      for (const each of references) {
        const loading = each && values.read(each, mayLoad);
        if (loading) await loading;
      }
    };
    const settings = new Set(briefing.needs.map(({ setting }) => setting));
    await readAll(briefing.manifests.flatMap(inHint), false);
    await readAll([...settings].flatMap(inSetting), false);
    app.#claimed = new Set(briefing.manifests.flatMap(({ value }) => app.valuesOf(value) ?? []));
    const needs = briefing.needs.filter(({ setting }) => app.#isInApp(setting));
    await readAll(needs.flatMap(mentionedBy), false);
    await readAll(needs.map(neededBy), true);
    for (const [kind, some] of Map.groupBy(needs, ({ is }) => is)) app.#needs.set(kind, some);
    return app;
  }

  private constructor({ options, additions, briefing, loader, values }: Sources) {
    this.options = options;
    this.additions = additions;
    this.modules = withImports([
      ...options.modules,
      ...additions.flatMap(({ modules }) => modules),
    ]);
    this.overrides = [
      ...(options.overrides ?? []),
      ...additions.flatMap(({ overrides }) => overrides),
    ];
    this.loader = loader;
    this.manifests = briefing.manifests;
    this.#values = values;
    this.#needs = new Map();
    this.#byName = Map.groupBy(this.modules, ({ name }) => name);
  }

  /** What the code that is part of this app asks for. */
  needs<Kind extends Need['is']>(kind: Kind): NeedOf<Kind>[] {
    return (this.#needs.get(kind) ?? []) as NeedOf<Kind>[];
  }

  valuesOf(reference: Reference | undefined): readonly unknown[] | undefined {
    return reference && this.#values.of(reference);
  }

  /** Each use of a value of one kind. A value that has no address is known by its name among `known`. */
  uses<T extends object>(
    isWanted: (value: unknown) => value is T,
    known: readonly T[] = [],
  ): [NeedOf<'value'>, T][] {
    return this.needs('value').flatMap((need) =>
      this.identify(need.value, isWanted, known).map((value): [NeedOf<'value'>, T] => [
        need,
        value,
      ]),
    );
  }

  identify<T extends object>(
    reference: Reference,
    isWanted: (value: unknown) => value is T,
    known: readonly T[],
  ): T[] {
    const values = (this.valuesOf(reference) ?? []).filter(isWanted);
    if (reference.file !== undefined) return values;
    const nameOf = (value: T): unknown => Reflect.get(value, isIntent(value) ? 'type' : 'name');
    return values.map((value) => known.find((each) => nameOf(each) === nameOf(value)) ?? value);
  }

  /** The modules of this app that a manifest in the source can be. */
  modulesOf(hint: ModuleHint): readonly Module[] {
    if (!this.#modulesOf.has(hint)) {
      const among = (values: readonly unknown[] = []): Module[] =>
        values.filter(isModule).filter((each) => this.#byName.get(each.name)?.includes(each));
      const isFree = (module: Module): boolean => !hint.value || !this.#claimed.has(module);
      const held = (): unknown[] =>
        (this.valuesOf(hint.holder) ?? []).flatMap((each) =>
          isModule(each) ? each : Object.values(each ?? {}),
        );
      let found = among(this.valuesOf(hint.value));
      if (found.length === 0)
        found = hint.names.flatMap((name) => this.#byName.get(name) ?? []).filter(isFree);
      if (found.length === 0 && hint.names.length === 0)
        found = among(held()).filter((each) => !this.#claimed.has(each));
      this.#modulesOf.set(hint, found);
    }
    return this.#modulesOf.get(hint)!;
  }

  /** The module that brings the code. */
  moduleOf({ setting: { manifest } }: Need): Module | undefined {
    return manifest && this.modulesOf(manifest)[0];
  }

  manifestPositions(): Map<string, number> {
    return new Map(
      this.manifests.flatMap((hint, index) =>
        this.modulesOf(hint).map(({ name }) => [name, index] as const),
      ),
    );
  }

  /** What modules contribute to a collection of the kit. By name, so an app without it need not have its package. */
  contributions<Subject>(collectionName: string): { module: Module; subject: Subject }[] {
    return this.modules.flatMap((module) =>
      module.contributes
        .filter(({ collection }) => collection.name === collectionName)
        .map(({ subject }) => ({ module, subject: subject as Subject })),
    );
  }

  /** Whether `createApp` or a scope is given something that the check could not read, and that may hold what seems to be missing. */
  mayHaveMore(option: keyof Composition, given?: 'app'): boolean {
    return this.additions.some(
      ({ need, unread }) => unread.has(option) && (!given || need.is === given),
    );
  }

  /** A fault at the place of a need. In code that may be dead, it is a warning. */
  faultAt(need: Need, fault: AppFault): AppFault {
    const isWarning = fault.isWarning || need.setting.mayBeUnused;
    return { module: this.moduleOf(need)?.name, ...fault, at: need.at, isWarning };
  }

  #isInApp({ manifest, provides }: Setting): boolean {
    if (!manifest) return true;
    const keys = this.valuesOf(provides);
    const isReplaced = keys && this.options.overrides?.some(({ key }) => keys.includes(key));
    return !isReplaced && this.modulesOf(manifest).length > 0;
  }
}

import type { Fault } from '@mortise/core';
import type { ResolverSettings } from '../resolve/file-finder.ts';
import type { Facts } from '../sources/facts.ts';
import type { LayoutData } from '../workspace/layout.ts';

/** The app that a process is to load. All paths are relative to the workspace's root. */
export interface Question {
  readonly layout: LayoutData;
  readonly resolving: ResolverSettings;
  readonly entry: string;
}

/** What the sources say. It follows the question, since reading them takes about as long as loading. */
export interface Briefing {
  /** For the files that declare something. */
  readonly facts: Readonly<Record<string, Facts>>;
  /** For each file that holds a manifest, the lookups in the code that it brings along. */
  readonly lookups: Readonly<Record<string, Facts['lookups']>>;
}

export interface AppFault extends Fault {
  readonly isWarning?: boolean;
  /** Where it is, if more is known than its module. */
  readonly at?: { readonly file: string; readonly line: number } | undefined;
  /** For a fault in a catalog. The source's language is empty. */
  readonly catalog?: { readonly name: string; readonly language: string };
}

export interface AppOutline {
  readonly services: readonly {
    readonly name: string;
    /** Null for what only an override supplies. */
    readonly module: string | null;
    readonly lifetime: string;
    /** Positions in this list. */
    readonly dependencies: readonly number[];
  }[];
  readonly routes: readonly {
    readonly name: string;
    readonly path: string;
    readonly module: string;
  }[];
  readonly intents: readonly {
    readonly type: string;
    readonly module: string;
    readonly state: 'mapped' | 'disabled' | 'unmapped';
    readonly routes: readonly { readonly name: string; readonly isMissing: boolean }[];
  }[];
}

export interface Answer {
  /** The workspace's files that the entry brought in. */
  readonly loaded: readonly string[];
  readonly faults: readonly AppFault[];
  readonly outline: AppOutline;
}

export const emptyOutline: AppOutline = { services: [], routes: [], intents: [] };

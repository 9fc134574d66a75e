import { deserialize, serialize } from 'node:v8';
import { deflateSync, inflateSync } from 'node:zlib';
import type { Fault } from '@mortise/core';
import type { ModuleHint, Need, Place } from '../names/needs.ts';
import type { ResolverSettings } from '../resolve/file-finder.ts';
import type { LayoutData } from '../workspace/layout.ts';

/** The app that a process is to load. All paths are relative to the workspace's root. */
export interface Question {
  readonly layout: LayoutData;
  readonly resolving: ResolverSettings;
  readonly entry: string;
}

/** What the sources say. It follows the question, since reading them takes about as long as loading. */
export interface Briefing {
  readonly needs: readonly Need[];
  readonly manifests: readonly ModuleHint[];
}

/**
 * Many needs share one setting or one reference, and still do so when they are unpacked. It is
 * compressed so that it fits the pipe at once, and arrives while the sender is busy with the imports.
 */
export const packBriefing = (briefing: Briefing): Uint8Array =>
  deflateSync(serialize(briefing), { level: 1 });
export const unpackBriefing = (packed: Uint8Array): Briefing => deserialize(inflateSync(packed));

export interface AppFault extends Fault {
  readonly subject?:
    (Fault['subject'] & { readonly language?: string; readonly key?: string }) | undefined;
  readonly isWarning?: boolean | undefined;
  /** Where it is, if more is known than its module. */
  readonly at?: Place | undefined;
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
  /** For each module, the position of its manifest in the briefing. */
  readonly manifests: ReadonlyMap<string, number>;
  readonly faults: readonly AppFault[];
  readonly outline: AppOutline;
}

export const emptyOutline: AppOutline = { services: [], routes: [], intents: [] };

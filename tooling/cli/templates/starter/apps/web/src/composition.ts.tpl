import { mapIntents, singleton, StorageAdapter, storageModule, type IntentMap } from '@mortise/core';
import { createLocalStorageAdapter } from '@mortise/core/browser';
import { designSystemModule } from '@mortise/design-system';
import type { Destination } from '@mortise/router';
import { checklistModule, checklistRoute } from '@__scope__/f-checklist';
import { stepModule, stepRoute } from '@__scope__/f-step';

/** The features' order is that of their tabs. */
export const modules = [storageModule, designSystemModule, checklistModule, stepModule];

export const overrides = [singleton(StorageAdapter, [], createLocalStorageAdapter)];

/** A feature says what happened, and this says where that leads. A missing line does not compile. */
export const navigation: IntentMap<Destination> = mapIntents(modules, {
  'checklist.stepSelected': ({ id }) => stepRoute.to({ id }),
  'step.listRequested': () => checklistRoute.to(),
});

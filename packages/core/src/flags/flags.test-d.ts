import type { Flags } from './flags.ts';
import { defineFlag } from './flag.ts';

declare const flags: Flags;
const size = defineFlag('size', 20);

flags.set(size, 40);
flags.get(size) satisfies number;
// @ts-expect-error A flag keeps the type of its default.
flags.set(size, 'many');
// @ts-expect-error Only a boolean flag can be enabled.
flags.enable(size);

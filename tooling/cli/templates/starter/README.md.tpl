# __title__

```sh
pnpm install
pnpm dev      # the app, with the devtools
pnpm verify   # format, boundaries and wiring, types, tests and the build, as CI runs them
```

It needs [Node](https://nodejs.org) 24.15 or a later 24, or 26 and up, and pnpm 12 (`npm install --global pnpm@12`).

## What is where

```
apps/web                        the module list, the intent map and the frame
packages/features/f-checklist   the list of steps; it says that one was selected
packages/features/f-step        one step; the app leads that intent here
packages/data/d-steps           the sample steps, and which are done
tooling/tsconfig                compiler settings
vendor                          Mortise itself, as tarballs; commit them
```

Features never import each other. They share data packages, and raise intents that [the app](apps/web/src/composition.ts) maps to routes. `pnpm check` holds everyone to that.

## Growing it

```sh
pnpm mortise add feature notes            # a package, wired into the app
pnpm mortise add data notes --folder      # or a folder inside the app
pnpm mortise extract d-notes              # which can become a package later
pnpm mortise remove d-notes
```

Each takes `--dry-run` and `--help`. To use another part of Mortise in a package, add a line such as `"@mortise/http": "catalog:"` to its dependencies, and run `pnpm install`. The root package.json lists React, `@mortise/core` and `@mortise/react` so that every package gets the same peers, and so one copy of the kit.

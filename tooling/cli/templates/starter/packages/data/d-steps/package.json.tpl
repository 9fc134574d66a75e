{
  "name": "@__scope__/d-steps",
  "private": true,
  "type": "module",
  "mortise": {
    "role": "data"
  },
  "exports": "./src/index.ts",
  "scripts": {
    "typecheck": "tsc"
  },
  "dependencies": {
    "@mortise/core": "catalog:",
    "@mortise/state": "catalog:"
  },
  "devDependencies": {
    "@__scope__/tsconfig": "workspace:*",
    "@mortise/testing": "catalog:"
  }
}

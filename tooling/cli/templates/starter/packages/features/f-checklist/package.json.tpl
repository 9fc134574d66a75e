{
  "name": "@__scope__/f-checklist",
  "private": true,
  "type": "module",
  "mortise": {
    "role": "feature"
  },
  "exports": "./src/index.ts",
  "scripts": {
    "typecheck": "tsc"
  },
  "dependencies": {
    "@__scope__/d-steps": "workspace:*",
    "@mortise/core": "catalog:",
    "@mortise/design-system": "catalog:",
    "@mortise/react": "catalog:",
    "@mortise/router": "catalog:",
    "react": "catalog:"
  },
  "devDependencies": {
    "@__scope__/tsconfig": "workspace:*",
    "@mortise/testing": "catalog:",
    "@types/react": "catalog:"
  }
}

{
  "name": "__scope__",
  "private": true,
  "type": "module",
  "scripts": {
    "dev": "pnpm --filter ./apps/web dev",
    "build": "pnpm --recursive build",
    "check": "mortise check",
    "typecheck": "pnpm --recursive typecheck",
    "test": "vitest run",
    "format": "prettier --write --log-level warn .",
    "format:check": "prettier --check .",
    "verify": "pnpm format:check && pnpm check && pnpm typecheck && pnpm test && pnpm build"
  },
  "devDependencies": {
    "@mortise/cli": "catalog:",
    "@mortise/core": "catalog:",
    "@mortise/react": "catalog:",
    "@testing-library/dom": "catalog:",
    "@testing-library/react": "catalog:",
    "@types/react": "catalog:",
    "dependency-cruiser": "catalog:",
    "jsdom": "catalog:",
    "prettier": "catalog:",
    "react": "catalog:",
    "react-dom": "catalog:",
    "typescript": "catalog:",
    "vite": "catalog:",
    "vitest": "catalog:"
  },
  "engines": {
    "node": "^24.15 || >=26"
  },
  "packageManager": "pnpm@12.30.1"
}

{
  "name": "@__scope__/web",
  "private": true,
  "type": "module",
  "mortise": {
    "role": "app",
    "entry": "./src/composition.ts"
  },
  "scripts": {
    "build": "vite build",
    "dev": "vite",
    "preview": "vite preview",
    "typecheck": "tsc"
  },
  "dependencies": {
    "@__scope__/f-checklist": "workspace:*",
    "@__scope__/f-step": "workspace:*",
    "@mortise/core": "catalog:",
    "@mortise/design-system": "catalog:",
    "@mortise/devtools": "catalog:",
    "@mortise/react": "catalog:",
    "@mortise/router": "catalog:",
    "react": "catalog:",
    "react-dom": "catalog:"
  },
  "devDependencies": {
    "@__scope__/tsconfig": "workspace:*",
    "@types/react": "catalog:",
    "@types/react-dom": "catalog:",
    "@vitejs/plugin-react": "catalog:",
    "vite": "catalog:"
  }
}

{
  "name": "@__scope__/tsconfig",
  "private": true,
  "mortise": { "role": "tooling" },
  "exports": { "./react.json": "./react.json", "./universal.json": "./universal.json" }
}

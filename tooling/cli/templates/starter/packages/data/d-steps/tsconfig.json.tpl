{ "extends": "@__scope__/tsconfig/universal.json" }

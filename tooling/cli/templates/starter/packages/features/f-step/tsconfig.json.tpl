{ "extends": "@__scope__/tsconfig/react.json" }

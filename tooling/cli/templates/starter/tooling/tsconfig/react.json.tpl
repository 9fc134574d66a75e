{
  "extends": "./universal.json",
  "compilerOptions": {
    "lib": ["es2024", "esnext.disposable", "dom"],
    "types": ["vite/client"],
    "jsx": "react-jsx"
  }
}

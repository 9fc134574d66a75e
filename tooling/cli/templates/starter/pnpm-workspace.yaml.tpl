packages:
  - apps/*
  - packages/data/*
  - packages/features/*
  - tooling/*

catalog:
__catalog__
  '@testing-library/dom': ^10.4.2
  '@testing-library/react': ^16.3.3
  '@types/react': ^19.3.4
  '@types/react-dom': ^19.3.0
  '@vitejs/plugin-react': ^6.3.1
  dependency-cruiser: ^18.9.1
  jsdom: ^31.3.0
  prettier: ^3.10.3
  react: ^19.3.1
  react-dom: ^19.3.1
  typescript: ^7.1.2
  vite: ^8.4.4
  vitest: ^5.1.2
  zod: ^4.6.7

# Mortise is not on npm, so each of its packages comes from a tarball.
overrides:
__overrides__

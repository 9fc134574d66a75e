pnpm-lock.yaml

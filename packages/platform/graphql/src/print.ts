// A file of its own, so that only an app with syntax trees loads it, and only the printer with it.
export { print } from 'graphql';

export { ok, err } from 'neverthrow';

export { useQuery, type UseQueryOptions } from './use-query.ts';

import { serve } from './serve.ts';

// In development PORT belongs to the web app's server, which forwards `/api` to this one.
await serve({ key: 'API_PORT', fallback: 3001 });

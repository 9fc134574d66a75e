import { readAddress } from './config.ts';
import { serve } from './serve.ts';

// In development PORT belongs to the web app's server, which forwards `/api` to this one.
await serve(() => readAddress(process.env, 'API_PORT', 3001));

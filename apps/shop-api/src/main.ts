import { serve } from './serve.ts';

await serve({ key: 'PORT', fallback: 3000 });

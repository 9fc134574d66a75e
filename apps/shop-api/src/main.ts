import { readAddress } from './config.ts';
import { serve } from './serve.ts';

await serve(() => readAddress(process.env, 'PORT', 3000));

// Loaded before the app, to list every module that its process loads.
import { appendFileSync } from 'node:fs';
import { registerHooks } from 'node:module';

const urls = [];
registerHooks({ load: (url, context, next) => (urls.push(url), next(url, context)) });
process.on('exit', () => appendFileSync(process.env.LOADED, `${urls.join('\n')}\n`));

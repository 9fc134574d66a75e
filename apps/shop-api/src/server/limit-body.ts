import type { MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { problem, problemResponse } from './problem.ts';

const maxSize = 1024 * 1024;
const tooLarge = problem('body-too-large', 'A body may hold at most 1 MB.');

const limitStream = bodyLimit({
  maxSize,
  onError() {
    const response = problemResponse(tooLarge);
    // The body is left half read, so the connection cannot carry another request.
    response.headers.set('connection', 'close');
    return response;
  },
});

/** Refuses a body above 1 MB, whether or not it declares its length. */
export const limitBody: MiddlewareHandler = async (context, next) => {
  // Hono's own check opens the body. Unopened, it is discarded as it arrives, and the sender gets
  // to read the refusal instead of meeting a broken pipe.
  if (Number(context.req.header('content-length')) > maxSize) return problemResponse(tooLarge);
  return limitStream(context, next);
};

const key = 'mortise.reloaded-for';

/** Reloading while the server is away would trade a working shell for the browser's error page. */
export async function reloadIfReachable(): Promise<void> {
  const { href } = location;
  const init: RequestInit = { method: 'HEAD', cache: 'no-store', headers: { accept: 'text/html' } };
  const reply = await fetch(href, { ...init, signal: AbortSignal.timeout(5000) }).catch(
    () => undefined,
  );
  if (reply?.ok && location.href === href) location.reload();
}

/** A screen's code may be gone because of a deploy. A reload finds the new code; a second would not. */
export function reloadOnce(routeName: string): void {
  try {
    if (sessionStorage.getItem(`${key}:${routeName}`)) return;
    sessionStorage.setItem(`${key}:${routeName}`, 'yes');
  } catch {
    // With nowhere to count reloads, they could go on for ever.
    return;
  }
  void reloadIfReachable();
}

/** The screen has loaded, so the next deploy may have its reload too. */
export function forgetReload(routeName: string): void {
  try {
    sessionStorage.removeItem(`${key}:${routeName}`);
  } catch {
    // Then nothing was counted.
  }
}

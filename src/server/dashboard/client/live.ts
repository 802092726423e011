/// <reference lib="dom" />
import type { Call } from './call.js';

/**
 * Redraws the live part of the page whenever the server reports a change, and handles clicks on the
 * buttons that call the API.
 */
export function listenForUpdates(call: Call): void {
  document.addEventListener('click', ({ target }) => {
    const button = target instanceof Element ? target.closest<HTMLElement>('[data-call]') : null;
    const { call: request, confirm: question } = button?.dataset ?? {};
    if (!request || button?.ariaDisabled === 'true' || (question && !confirm(question))) return;
    call(request).then(
      () => request.startsWith('DELETE') && location.assign('/'),
      (error: Error) => alert(error.message),
    );
  });
  if (!document.getElementById('live')) return;

  let latest = 0;
  const redraw = async (): Promise<void> => {
    const turn = ++latest;
    const html = await (await fetch(location.href)).text();
    const fresh = new DOMParser().parseFromString(html, 'text/html').getElementById('live');
    const shown = document.getElementById('live');
    if (!fresh || turn !== latest || fresh.isEqualNode(shown)) return;
    const focused = document.activeElement?.id ?? '';
    shown?.replaceWith(fresh);
    document.getElementById(focused)?.focus({ preventScroll: true });
  };
  // A browser allows only six connections per host name, so a hidden tab closes its connection.
  let events: EventSource | undefined;
  const listen = (): void => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource('/events');
    events.onmessage = () => void redraw().catch(() => undefined);
  };
  document.addEventListener('visibilitychange', listen);
  listen();
}

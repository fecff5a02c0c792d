import { protocol, session } from 'electron';
import { BUNDLE } from '../bundle';
import { rendererFile } from '../renderer-files';

const SCHEME = 'keelmark';
export const APP_URL = `${SCHEME}://app/`;

/** Must run before the application is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

/** Serves the renderer from its own origin, and closes every way to the network. */
export function serveRenderer(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = await rendererFile(BUNDLE.renderer, new URL(url).pathname.slice(1));
    return file
      ? new Response(new Uint8Array(file.body), { headers: file.headers })
      : new Response(null, { status: 404 });
  });
  const { defaultSession } = session;
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: /^(https?|wss?|ftp|file):/.test(url) }),
  );
  defaultSession.setPermissionRequestHandler((_, permission, answer) =>
    answer(permission === 'clipboard-sanitized-write'),
  );
  // Chromium would download its dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
}

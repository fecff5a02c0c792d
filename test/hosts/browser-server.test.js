import { request } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from '#main/hosts/browser/server';
import { application } from '../support/application.js';
import { ROOT } from '../support/files.js';

test('browser mode answers only its own page, with the token, and serves only the renderer', async () => {
  const server = await startServer(application().session, join(ROOT, 'out/renderer'));
  onTestFinished(server.close);
  const { hostname, port, origin, pathname: base } = new URL(server.url);
  const statusOf = (method, path, headers = {}) =>
    new Promise((resolve, reject) => {
      request({ hostname, port, method, path, headers }, (response) => resolve(response.resume().statusCode))
        .on('error', reject)
        .end();
    });

  expect(hostname).toBe('127.0.0.1');
  expect(await statusOf('GET', base)).toBe(200);
  expect(await statusOf('POST', `${base}call`, { origin })).toBe(200);
  expect(await statusOf('GET', '/')).toBe(403);
  expect(await statusOf('POST', `/${'0'.repeat(48)}/call`, { origin })).toBe(403);
  expect(await statusOf('GET', base, { host: `other.example:${port}` })).toBe(403);
  expect(await statusOf('POST', `${base}call`, { origin: 'http://other.example' })).toBe(403);
  expect(await statusOf('POST', `${base}call`)).toBe(403);
  expect(await statusOf('GET', `${base}../../bin/keelmark.js`)).toBe(404);
});

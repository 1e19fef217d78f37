import {existsSync, mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {delimiter, join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {chromium} from 'playwright-core';
import {createServer} from 'vite';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

/** A free port on the loopback address. */
export const LOCAL = {host: '127.0.0.1', port: 0};

function findChromium() {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  const found = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap(name => process.env.PATH.split(delimiter).map(folder => join(folder, name)))
    .find(existsSync);
  if (!found) throw new Error('Chromium is not on PATH. Install it, or set CHROMIUM_PATH.');
  return found;
}

export function launchChromium() {
  // Sigma needs WebGL, which SwiftShader provides where there is no GPU.
  const args = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-quic'];
  return chromium.launch({executablePath: findChromium(), args});
}

export function temporaryFolder() {
  const path = mkdtempSync(join(tmpdir(), 'graphology-fractional-'));
  return {path, remove: () => rmSync(path, {recursive: true, force: true})};
}

/** Vite's dev server with an empty cache, as on a first run. */
export async function serve(root) {
  const cache = temporaryFolder();
  const settings = {root, cacheDir: cache.path, logLevel: 'warn', server: LOCAL};
  const server = await (await createServer(settings)).listen();
  return {url: server.resolvedUrls.local[0], close: () => server.close().then(cache.remove)};
}

/** A page. `faults` collects its errors, and its requests to other places than `origin`, which are blocked. */
export async function watchedPage(browser, origin) {
  const page = await browser.newPage({
    viewport: {width: 1100, height: 720},
    reducedMotion: 'reduce',
  });
  const faults = [];
  page.on('pageerror', error => faults.push(error.stack));
  page.on('console', message => message.type() === 'error' && faults.push(message.text()));
  await page.route(
    address => address.protocol !== 'file:' && address.origin !== origin,
    route => {
      faults.push(`requested ${route.request().url()}`);
      return route.abort();
    },
  );
  return {page, faults};
}

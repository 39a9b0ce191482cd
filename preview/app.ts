import { readFileSync } from 'node:fs';
import path from 'node:path';
import express, { type Express } from 'express';
import { sitePages } from '../src/gateway/http/pages';
import { withGatewayMeta } from '../src/protocol/page';
import { OFFICE_JS_CDN, OFFICE_JS_FOLDER } from './office-js';

/** The name under which the pane shows where it sends. */
export const ENVIRONMENT = 'Simulation';

/** The folders of the two builds. */
export interface Builds {
  readonly preview: string;
  readonly site: string;
}

/**
 * Serves the built try-it page, and the built add-in as a web server or `dmas serve` does. Its bundles and policy are untouched.
 * Its page differs in two ways: it takes office.js from this server, and first asks the frame above for a host.
 */
export function tryItApp(built: Builds, { withGateway }: { readonly withGateway: boolean }): Express {
  const page = readFileSync(path.join(built.site, 'taskpane.html'), 'utf8');
  const pane = (withGateway ? withGatewayMeta(page, ENVIRONMENT) : page)
    .replace(OFFICE_JS_CDN, '/office-js/')
    .replace('<script', '<script src="/connect-pane.js"></script><script');
  return express()
    .get('/connect-pane.js', (_request, response) => void response.type('js').send('parent.connectPane?.(window);'))
    .use('/office-js', express.static(OFFICE_JS_FOLDER))
    .use(express.static(built.preview))
    .use(sitePages({ folder: built.site, page: pane }));
}

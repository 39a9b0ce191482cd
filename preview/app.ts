import { readFileSync } from 'node:fs';
import path from 'node:path';
import express, { type Express } from 'express';
import { OFFICE_JS_CDN, OFFICE_JS_FOLDER } from './office-js';

/**
 * Serves the built try-it page, and the built add-in under /pane/. The add-in's bundles and policy are untouched.
 * Its page differs in two ways: it takes office.js from this server, and first asks the frame above for a host.
 */
export function tryItApp(built: { readonly preview: string; readonly site: string }): Express {
  const pane = readFileSync(path.join(built.site, 'taskpane.html'), 'utf8')
    .replace(OFFICE_JS_CDN, '/office-js/')
    .replace('<script', '<script src="/connect-pane.js"></script><script');
  return express()
    .get('/pane/taskpane.html', (_request, response) => void response.type('html').send(pane))
    .get('/connect-pane.js', (_request, response) => void response.type('js').send('parent.connectPane?.(window);'))
    .use('/pane', express.static(built.site))
    .use('/office-js', express.static(OFFICE_JS_FOLDER))
    .use(express.static(built.preview));
}

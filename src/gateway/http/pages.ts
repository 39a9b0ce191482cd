import express, { type Response, type Router } from 'express';
import { relative } from 'node:path';
import { REQUESTS_PAGE } from '../../protocol/page';

export interface SitePages {
  /** The built add-in. */
  readonly folder: string;
  /** Its `taskpane.html`, as it is to be served. */
  readonly page: string;
  readonly manifest?: string | undefined;
}

/** Serves the add-in and the list of requests with no key, cached as docs/admin/deployment.md asks of any host. */
export function sitePages({ folder, page, manifest }: SitePages): Router {
  const router = express.Router();
  const serve = (path: string, type: string, text: string): void =>
    void router.get(path, (_request, response) => void response.set('Cache-Control', 'no-cache').type(type).send(text));
  serve('/taskpane.html', 'html', page);
  if (manifest !== undefined) serve('/manifest.xml', 'xml', manifest);
  const setHeaders = (response: Response, file: string): void => {
    const [top, name] = relative(folder, file).split(/[\\/]/);
    const caching = top === 'js' ? 'max-age=31536000, immutable' : top === 'assets' ? 'max-age=86400' : 'no-cache';
    response.set('Cache-Control', caching);
    // Excel on the web fetches this one from its own origin.
    if (name === 'shortcuts.json') response.set('Access-Control-Allow-Origin', '*');
  };
  return router.use(express.static(folder, { index: REQUESTS_PAGE, redirect: false, cacheControl: false, setHeaders }));
}

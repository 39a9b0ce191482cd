import path from 'node:path';

export const OFFICE_JS_CDN = 'https://appsforoffice.microsoft.com/lib/1/hosted/';

/** Microsoft's npm copy of what is at that address, which lets the pane run with no internet. */
export const OFFICE_JS_FOLDER = path.join(path.dirname(require.resolve('@microsoft/office-js/package.json')), 'dist');

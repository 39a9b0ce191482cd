/** Where the project's own manifest.xml points, for `npm run start:excel`. */
const DEVELOPMENT_ADDRESS = 'https://localhost:3000/';
/** Office takes addresses of 2,048 characters, file name included. */
const LONGEST_ADDRESS = 2000;

/** The folder's address, with its final slash; undefined if Office could not load an add-in from it. */
export function siteAddress(text: string): string | undefined {
  if (!/^https:\/\/[^/?#\\][^?#\\]*$/i.test(text) || !URL.canParse(text)) return undefined;
  const { origin, pathname, hostname, username, password } = new URL(text);
  if (username || password || /(^|\.)localhost\.?$/.test(hostname) || /\.(html?|xml)$/i.test(pathname))
    return undefined;
  // The URL parser leaves these as they are, and the manifest's schema refuses them.
  const path = pathname.replace(/[[\]|^]|%(?![\da-f]{2})/gi, encodeURIComponent).replace(/\/*$/, '/');
  return origin.length + path.length <= LONGEST_ADDRESS ? origin + path : undefined;
}

/** Office wants at most four numbers and nothing below 1.0, so 0.4.2 is 1.0.4.2. The order of versions is kept. */
export function manifestVersion(packageVersion: string): string {
  return `1.${packageVersion.replace(/[-+].*/, '')}`;
}

export function manifestFor(template: string, address: string, packageVersion: string): string {
  const escaped = address.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return template
    .replaceAll(DEVELOPMENT_ADDRESS, () => escaped)
    .replace(/(?<=<Version>)[^<]*/, manifestVersion(packageVersion));
}

export function addInId(manifest: string): string | undefined {
  return /<Id>([^<]+)<\/Id>/.exec(manifest)?.[1];
}

/** How the pane learns that a gateway serves it: from its own page, so that any other host gets no request. */

/** The `name` of that `<meta>`. Its `content` is the name of OMEGA's environment. */
export const GATEWAY_META = 'dmas-gateway';

/** The item of `localStorage` in which the pane keeps the user's key. */
export const KEY_ITEM = 'dmas-gateway-key';

/** The file of the built site that a gateway serves at `/`. It is of no use on any other host. */
export const REQUESTS_PAGE = 'requests.html';

export function withGatewayMeta(page: string, environment: string): string {
  const content = environment.replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return page.replace(/(?=<\/head>)|$/, () => `<meta name="${GATEWAY_META}" content="${content}">`);
}

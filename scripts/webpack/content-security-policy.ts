import HtmlPlugin from 'html-webpack-plugin';
import type { Compiler } from 'webpack';

/** Microsoft serves office.js from the first, and is moving it to the second. */
const OFFICE_JS = 'https://appsforoffice.microsoft.com https://officeapis.public.onecdn.static.microsoft';

const POLICY = [
  "default-src 'none'",
  `script-src 'self' ${OFFICE_JS}`,
  // On the web, under a host that it does not know, office.js asks a frame of its own whether the user trusts that host.
  `frame-src ${OFFICE_JS}`,
  // Fluent UI and office.js both add style elements as they run.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const CHARSET = /<meta charset[^>]*>/;

/**
 * Keeps the pane from contacting anything but its own origin and office.js. The policy is in the page, so that it
 * needs nothing from the web host, and ahead of every script, since it only governs what follows it.
 */
export function contentSecurityPolicy(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap('policy', (compilation) => {
    HtmlPlugin.getCompilationHooks(compilation).beforeEmit.tap('policy', (page) => {
      if (!CHARSET.test(page.html)) throw new Error(`${page.outputName} needs a <meta charset> to place the policy.`);
      const meta = `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`;
      return { ...page, html: page.html.replace(CHARSET, (charset) => charset + meta) };
    });
  });
}

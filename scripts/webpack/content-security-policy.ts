import HtmlPlugin from 'html-webpack-plugin';
import type { Compiler } from 'webpack';

/** Microsoft serves office.js from the first, and is moving it to the second. */
const OFFICE_JS = 'https://appsforoffice.microsoft.com https://officeapis.public.onecdn.static.microsoft';

// On the web, under a host that it does not know, office.js asks a frame of its own whether the user trusts that host.
const WITH_OFFICE_JS = [`script-src 'self' ${OFFICE_JS}`, `frame-src ${OFFICE_JS}`];

const POLICY = [
  // Fluent UI and office.js both add style elements as they run.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
];

const CHARSET = /<meta charset[^>]*>/;

/**
 * Keeps a page from contacting anything but its own origin and, for the pane, office.js. The policy is in the page, so that it
 * needs nothing from the web host, and ahead of every script, since it only governs what follows it.
 */
export function contentSecurityPolicy(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap('policy', (compilation) => {
    HtmlPlugin.getCompilationHooks(compilation).beforeEmit.tap('policy', (page) => {
      if (!CHARSET.test(page.html)) throw new Error(`${page.outputName} needs a <meta charset> to place the policy.`);
      const scripts = page.outputName === 'taskpane.html' ? WITH_OFFICE_JS : ["script-src 'self'"];
      const policy = ["default-src 'none'", ...scripts, ...POLICY].join('; ');
      const meta = `<meta http-equiv="Content-Security-Policy" content="${policy}">`;
      return { ...page, html: page.html.replace(CHARSET, (charset) => charset + meta) };
    });
  });
}

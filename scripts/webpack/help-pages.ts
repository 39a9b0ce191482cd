import path from 'node:path';
import { marked } from 'marked';

const STYLE = `
:root { color-scheme: light dark; font: 16px/1.55 'Segoe UI', system-ui, sans-serif; }
body { max-width: 46rem; margin: 0 auto; padding: 1rem 1.25rem 4rem; }
h1, h2, h3 { line-height: 1.25; font-weight: 600; }
h2 { margin-top: 2.5rem; }
img { max-width: 100%; border: 1px solid #8886; border-radius: 4px; }
table { border-collapse: collapse; }
th, td { border: 1px solid #8886; padding: 0.35rem 0.6rem; text-align: left; vertical-align: top; }
code { background: #8882; border-radius: 3px; padding: 0 0.2em; overflow-wrap: anywhere; }
pre { overflow-x: auto; }`;

const DOCS = path.join(__dirname, '../../docs');

/** The pane and every installed manifest link to these two addresses. */
const QUICK_STARTS: Readonly<Record<string, string>> = {
  'en/quick-start.md': 'en.html',
  'fr/demarrage.md': 'fr.html',
};

/** For copy-webpack-plugin: publishes the clerk's pages, docs/en and docs/fr, under help/. */
export const helpPages = {
  to: ({ absoluteFilename }: { absoluteFilename: string }): string => `help/${published(inDocs(absoluteFilename))}`,
  transform: (markdown: Buffer, file: string): string => helpPage(markdown.toString(), inDocs(file)),
};

function inDocs(file: string): string {
  return path.relative(DOCS, file).replaceAll(path.sep, '/');
}

/** From a file's path in docs/ to its path in help/. */
function published(file: string): string {
  return QUICK_STARTS[file] ?? file.replace(/\.md$/, '.html');
}

/** @param file The page's path in docs/. */
export function helpPage(markdown: string, file: string): string {
  const { dirname, join, relative } = path.posix;
  const addressOf = (target: string): string => relative(dirname(published(file)), published(target));
  const body = marked
    .parse(markdown, { async: false })
    .replace(
      /<h([1-6])>(.*?)<\/h\1>/g,
      (_, level, text: string) => `<h${level} id="${anchor(text)}">${text}</h${level}>`,
    )
    .replace(/(?<=<a href="|<img src=")[^":#]+(?=["#])/g, (target) => addressOf(join(dirname(file), target)));
  return `<!doctype html>
<html lang="${dirname(file)}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src 'self'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${plain(/<h1[^>]*>(.*?)<\/h1>/.exec(body)?.[1] ?? 'DMAS')}</title>
<link rel="icon" href="${addressOf('../assets/icon-32.png')}">
<style>${STYLE}</style>
</head>
<body><main>
${body}</main></body>
</html>
`;
}

/** The same anchors as on GitHub, so that a link to a heading works in both places. */
export function anchor(heading: string): string {
  const words = plain(heading).replace(/&[#\w]+;|[^\p{L}\p{N} _-]/gu, '');
  return words.toLowerCase().replaceAll(' ', '-');
}

function plain(html: string): string {
  return html.replace(/<[^>]*>/g, '');
}

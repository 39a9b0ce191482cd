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

const GUIDE = /user-guide\.(\w+)\.md/;

/** For copy-webpack-plugin: publishes docs/user-guide.fr.md as help/fr.html, and so on. */
export const helpPages = {
  to: ({ absoluteFilename }: { absoluteFilename: string }): string => `help/${languageIn(absoluteFilename)}.html`,
  transform: (markdown: Buffer, file: string): string => helpPage(markdown.toString(), languageIn(file)),
};

function languageIn(file: string): string {
  return GUIDE.exec(file)?.[1] ?? '';
}

export function helpPage(markdown: string, language: string): string {
  const body = marked
    .parse(markdown, { async: false })
    .replace(
      /<h([1-6])>(.*?)<\/h\1>/g,
      (_, level, text: string) => `<h${level} id="${anchor(text)}">${text}</h${level}>`,
    )
    .replace(/<a href="([^":]+\.md)(#[^"]*)?">(.*?)<\/a>/gs, relink);
  return `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src 'self'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${plain(/<h1[^>]*>(.*?)<\/h1>/.exec(body)?.[1] ?? 'DMAS')}</title>
<link rel="icon" href="../assets/icon-32.png">
<style>${STYLE}</style>
</head>
<body><main>
${body}</main></body>
</html>
`;
}

/** The rest of the manual is not published with the add-in, so a link to it keeps only its words. */
function relink(_link: string, file: string, fragment: string | undefined, words: string): string {
  return GUIDE.test(file) ? `<a href="${languageIn(file)}.html${fragment ?? ''}">${words}</a>` : words;
}

/** The same anchors as on GitHub, so that a link to a heading works in both places. */
function anchor(heading: string): string {
  const words = plain(heading).replace(/&[#\w]+;|[^\p{L}\p{N} _-]/gu, '');
  return words.toLowerCase().replaceAll(' ', '-');
}

function plain(html: string): string {
  return html.replace(/<[^>]*>/g, '');
}

import HtmlPlugin from 'html-webpack-plugin';
import type { Compiler } from 'webpack';

/** Names in the page the code that is fetched on demand. A pane that a gateway serves fetches it all, in case that goes down. */
export function chunkList(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap('chunks', (compilation) => {
    HtmlPlugin.getCompilationHooks(compilation).beforeEmit.tap('chunks', (page) => {
      if (page.outputName !== 'taskpane.html') return page;
      const files = [...compilation.chunks].flatMap((chunk) => (chunk.canBeInitial() ? [] : [...chunk.files]));
      const meta = `<meta name="dmas-chunks" content="${files.join(' ')}">`;
      return { ...page, html: page.html.replace('</head>', () => `${meta}</head>`) };
    });
  });
}

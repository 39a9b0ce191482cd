/** Reads the manual, in a checkout or in an installed package, to check its links. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { anchor } from './webpack/help-pages';

/** The README and every page of docs/, by their paths from `root`. */
export function pagesOf(root: string): string[] {
  const names = readdirSync(path.join(root, 'docs'), { recursive: true, encoding: 'utf8' });
  const pages = names.filter((name) => name.endsWith('.md')).map((name) => `docs/${name.replaceAll(path.sep, '/')}`);
  return ['README.md', ...pages];
}

/** What a page links to or shows, web addresses aside. Each `file` is a path from `root`. */
export function linksOf(root: string, page: string): { file: string; heading?: string }[] {
  const links = readFileSync(path.join(root, page), 'utf8').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g);
  return [...links].map(([, target, heading]) => ({
    file: target ? path.posix.join(path.posix.dirname(page), target) : page,
    heading,
  }));
}

/** The links of a page that lead to no file, or to no heading of their file. */
export function deadLinks(root: string, page: string): string[] {
  const headingsOf = (file: string): string[] =>
    (readFileSync(path.join(root, file), 'utf8').match(/(?<=^#+ ).+/gm) ?? []).map(anchor);
  return linksOf(root, page)
    .filter(
      ({ file, heading }) => !existsSync(path.join(root, file)) || (heading && !headingsOf(file).includes(heading)),
    )
    .map(({ file, heading = '' }) => `${page} > ${file}#${heading}`);
}

import { ELEMENTS, type Element } from './elements';

/** The guide is loose about case and accents (`eMail`, `Civilité`), so names are compared without them. */
export function nameKey(name: string): string {
  return name
    .normalize('NFD')
    .replace(/[^a-z\d.]/gi, '')
    .toLowerCase();
}

const PATHS = ELEMENTS.map((element) => ({ element, path: `.${nameKey(element.path.replace(/\[\d+\]/, ''))}` }));

/** The element that a name, or the end of a dotted path, stands for. `Nom` alone is three elements, so none. */
export function elementNamed(name: string): Element | undefined {
  const key = nameKey(name.replaceAll('/', '.'));
  const found = PATHS.filter(
    ({ element, path }) => path.endsWith(`.${key}`) || (element.blamedAs && nameKey(element.blamedAs) === key),
  );
  return found.length === 1 ? found[0]?.element : undefined;
}

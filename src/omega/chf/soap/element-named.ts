import { fold } from '../../../sheet/values/text';
import { ELEMENTS, type Element } from '../elements';

/** The guide is loose about case and accents (`eMail`, `Civilité`), so names are compared without them. */
const keyOf = (path: string): string =>
  path
    .split(/[./]/)
    .map((name) => `.${fold(name)}`)
    .join('');

const KEYS = ELEMENTS.map((element) => ({ element, path: keyOf(element.path.replace(/\[\d+\]/, '')) }));

/** The element that a name, or the end of a dotted path, stands for. `Nom` alone is three elements, so none. */
export function elementNamed(name: string): Element | undefined {
  const key = keyOf(name);
  const found = KEYS.filter(
    ({ element, path }) => path.endsWith(key) || (element.blamedAs !== undefined && keyOf(element.blamedAs) === key),
  );
  return found.length === 1 ? found[0]?.element : undefined;
}

import type { Session } from '../session';
import { newId, type Workbook } from '../workbook';
import { checkArgument, checkWritable, found, type ApiObject } from './object';

function store(session: Session, change: (workbook: Workbook) => void): void {
  checkWritable(session);
  change(session.workbook);
  session.tell({ by: 'addIn', kind: 'storage', sheetId: '' });
}

export function settings(session: Session): ApiObject {
  const setting = (Key: string): ApiObject | null => {
    const { settings } = session.workbook;
    return Object.hasOwn(settings, Key) ? { $type: 'Setting', Key, Value: settings[Key] } : null;
  };
  return {
    $type: 'Settings',
    GetItemOrNullObject: setting,
  };
}

export function customXmlParts(session: Session): ApiObject {
  const part = ({ id, xml }: Workbook['xmlParts'][number]): ApiObject => ({
    $type: 'CustomXmlPart',
    $identity: { Id: id },
    Id: id,
    NamespaceUri: namespaceOf(xml),
    GetXml: () => xml,
    Delete: () =>
      store(session, (workbook) => (workbook.xmlParts = workbook.xmlParts.filter((other) => other.id !== id))),
  });
  return {
    $type: 'CustomXmlParts',
    $items: () => session.workbook.xmlParts.map(part),
    $item: (key) => part(found(session.workbook.xmlParts.find(({ id }) => id === key))),
    GetByNamespace: (namespace: string) => ({
      $type: 'CustomXmlPartScopedCollection',
      $items: () => session.workbook.xmlParts.filter(({ xml }) => namespaceOf(xml) === namespace).map(part),
    }),
    Add(xml: string) {
      // No full parse: only the faults that unescaped text brings, which are a stray ampersand or control character.
      checkArgument(/^<.*>$/s.test(xml) && !/&(?!#?\w+;)|[^\t\n\r -\ufffd]/.test(xml), 'The XML is not well formed.');
      const added = { id: newId(session.workbook), xml };
      store(session, (workbook) => workbook.xmlParts.push(added));
      return part(added);
    },
  };
}

function namespaceOf(xml: string): string {
  return /^(?:<\?.*?\?>\s*)?<[^>]*?\sxmlns="([^"]*)"/.exec(xml)?.[1] ?? '';
}

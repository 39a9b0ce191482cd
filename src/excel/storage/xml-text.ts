/** A text or an object as the content of an element: JSON in plain ASCII, which XML can neither refuse nor change. */
export function toXmlText(value: string | object): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[<>&\u007f-\uffff]/g, escape);
}

/** Undefined if the element holds anything but a text that `toXmlText` wrote. */
export function fromXmlText({ textContent }: Element): string | undefined {
  try {
    const text: unknown = JSON.parse(textContent);
    return typeof text === 'string' ? text : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined if the XML is not well formed. */
export function rootElement(xml: string): Element | undefined {
  const parsed = new DOMParser().parseFromString(xml, 'application/xml');
  return parsed.querySelector('parsererror') === null ? parsed.documentElement : undefined;
}

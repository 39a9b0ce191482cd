import type { CellProblem, Read } from './problem';

function zeroPutBack(value: string, restored: string): CellProblem {
  const params = { restored };
  return {
    code: 'CTRL_LEADING_ZERO',
    severity: 'warning',
    message: 'leadingZero',
    params,
    value,
    written: restored,
    fix: restored,
  };
}

/** A PCE or a SIRET. Neither is ever padded: with a digit missing elsewhere, it would name somebody else. */
export function readLongNumber(text: string): string {
  const compact = text.replaceAll(' ', '').toUpperCase();
  return /^(?:GI)?\d+$/.test(compact) ? compact : text;
}

export function readPhone(text: string): Read {
  const compact = text.replace(/[ .-]/g, '').replace(/^(?:\+|00)33(?:\(0\)|0)?(?=[1-9]\d{8}$)/, '0');
  if (!/^\+?\d+$/.test(compact)) return text;
  return /^[1-9]\d{8}$/.test(compact) ? zeroPutBack(text, `0${compact}`) : compact;
}

export function readPostalCode(text: string, french: boolean): Read {
  const compact = text.replaceAll(' ', '');
  if (!french || !/^\d+$/.test(compact)) return text;
  return /^[1-9]\d{3}$/.test(compact) ? zeroPutBack(text, `0${compact}`) : compact;
}

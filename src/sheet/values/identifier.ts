import { messages, saying } from '../../validation/finding';
import type { CellProblem, Read } from './problem';

const MESSAGES = messages({
  leadingZero: {
    fr: 'Il manquait un zéro initial à « {value} » ; le fichier portera {restored}. Vérifiez que c’est bien ce numéro.',
    en: '“{value}” lacked a leading zero; the file will carry {restored}. Check that this is the right number.',
  },
});

function zeroPutBack(value: string, restored: string): CellProblem {
  const params = { restored };
  return {
    code: 'CTRL_LEADING_ZERO',
    severity: 'warning',
    ...saying(MESSAGES.leadingZero, params),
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

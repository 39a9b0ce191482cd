import type { Cell } from '../sheet/grid';

/** How Excel writes its errors to a text file, in English and then in French. */
const ERRORS = new Set(
  `#N/A #VALUE! #REF! #DIV/0! #NAME? #NUM! #NULL! #SPILL! #CALC! #FIELD! #BLOCKED! #CONNECT! #UNKNOWN! #BUSY!
   #GETTING_DATA #N/D #VALEUR! #NOM? #NOM! #NOMBRE! #NUL! #PROPAGATION! #EPARS! #ÉPARS! #CHAMP! #BLOQUÉ! #CONNEXION!
   #INCONNU! #OCCUPÉ! #CHARGEMENT_DONNEES`.split(/\s+/),
);

/** LibreOffice's numbered errors, and the hashes that stand for a date out of range. */
const OTHER_ERROR = /^(?:Err:\d{3}|#{5,})$/;

/** `="0123"`, which programs write to keep Excel from dropping a zero. */
const TEXT_FORMULA = /^="([^"]*)"$/;

/** What Excel would hold for a field of a CSV file, except that text is never turned into a number or a date. */
export function csvCell(field: string): Cell {
  switch (field.charAt(0)) {
    case '=':
      return TEXT_FORMULA.exec(field)?.[1] ?? field;
    case '#':
    case 'E':
      return ERRORS.has(field.replace(/\s/g, '')) || OTHER_ERROR.test(field) ? { error: field } : field;
    default:
      return field;
  }
}

/** Rule 1 of the guide. */
import { wording } from '../../base/wording';
import type { Finding } from '../../validation/finding';
import { messages } from '../../validation/finding';
import { IDENTIFIER } from '../../validation/guide/fields';
import type { Flux } from '../../validation/guide/layout';
import { withFindings, type CountedReport } from '../../validation/report';
import { DISTRIBUTOR, isStamp, type NameParts } from '../file-name';
import { fileFinding } from './file-finding';

const MESSAGES = messages({
  fileNamePart: {
    fr: '{part} « {text} » ne peut pas figurer dans le nom du fichier, qui admet au plus 10 lettres sans accent, chiffres ou tirets. Corrigez-le dans les lignes.',
    en: '{part} “{text}” cannot go into the file’s name, which takes at most 10 unaccented letters, digits or hyphens. Correct it in the rows.',
  },
  fileNamePartShort: {
    fr: '{part} « {text} » a moins de 10 caractères, la longueur prévue dans le nom du fichier. Vérifiez que c’est bien celui que GRDF vous a donné.',
    en: '{part} “{text}” is shorter than the 10 characters that the file’s name provides for. Check that it is the one GRDF gave you.',
  },
});

const NAME = new RegExp(`^(DMAS|OPRE)_(\\d{16})_([^_]{2})_([^_]{4})_${DISTRIBUTOR}_([^_]+)_([^_]+)\\.[Zz][Ii][Pp]$`);
const PARTS = wording({
  cad: { fr: 'Le CAD', en: 'The CAD' },
  supplier: { fr: 'Le code fournisseur', en: 'The supplier code' },
});

/** The parts of a ZIP's name, if it follows the guide. */
export function readName(name: string): NameParts | undefined {
  const [, flux, stamp = '', source = '', batch = '', cad = '', supplier = ''] = NAME.exec(name) ?? [];
  if (!isStamp(stamp) || !IDENTIFIER.test(cad) || !IDENTIFIER.test(supplier)) return undefined;
  return { flux: flux as Flux, stamp, source, batch, cad, supplier };
}

export function identifierFindings(found: Pick<NameParts, 'cad' | 'supplier'>): Finding[] {
  return (['cad', 'supplier'] as const).flatMap((key) => {
    const params = { part: PARTS[key], text: found[key] };
    if (!IDENTIFIER.test(params.text)) return fileFinding('RG_FE_FOU_A2_001', MESSAGES.fileNamePart, params);
    return params.text.length < 10
      ? { ...fileFinding('RG_FE_FOU_A2_001', MESSAGES.fileNamePartShort, params), severity: 'warning' as const }
      : [];
  });
}

/**
 * Adds what would keep the report's supplier code or CAD out of a file name. It is silent where the rows' own errors
 * already say so, and if it has been applied before.
 */
export function checkName<R extends CountedReport>(report: R): R {
  if (report.requests.length === 0 || report.findings.some(({ code }) => code === 'RG_FE_FOU_A2_001')) return report;
  const isBlamed = (text: unknown): boolean =>
    report.findings.some(({ name, severity, value = '' }) => {
      return (name === 'cad' || name === 'supplier') && severity === 'error' && value === text;
    });
  const findings = identifierFindings(report).filter(({ params }) => !isBlamed(params?.text));
  return withFindings(report, findings);
}

/** The first and last lines of an FTP file: section 2.1.2 of the guide. */
import { DISTRIBUTOR, stemFor, type NameParts } from './file-name';

export const END_MARK = 'EOF';

/** The sequence number, the two roles and the reserve are optional, and left empty. */
export function headerFor(name: NameParts, version: string): string {
  const { flux, stamp, cad } = name;
  return [flux, `${stemFor(name)}.csv`, '', version, DISTRIBUTOR, stamp, cad, '', DISTRIBUTOR, '', ''].join(';');
}

export function footerFor(stamp: string, requests: number): string {
  return [stamp, requests, '', END_MARK].join(';');
}

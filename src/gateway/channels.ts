import * as z from 'zod/mini';
import { readCertificates } from '../omega/certificate';
import { readChfSettings, type ChfSettings } from '../omega/chf/settings';
import { openService } from '../omega/chf/soap/service';
import { readConfig, readLedgerSettings, type ConfigSource, type LedgerSettings } from '../omega/config';
import { readFtpSettings, type FtpSettings } from '../omega/ftp/settings';
import { setupError } from './errors';

/** A `chf` section with only these keys serves to check rows offline, and does not count as a channel. */
const NO_CONNECTION = ['recordDir', 'keepMonths', 'companyDn', 'serviceVersion'];

/** The delivery configuration, with at least one of its two ways to OMEGA. */
export interface Channels extends LedgerSettings {
  readonly ftp: FtpSettings | undefined;
  readonly chf: ChfSettings | undefined;
}

/** Tries the certificates and the WSDL too, so that a fault shows at the start and not at a clerk's first click. */
export async function readChannels(source: ConfigSource): Promise<Channels> {
  const isGiven = async (name: 'ftp' | 'chf'): Promise<boolean> => {
    const given = await readConfig({ name, schema: z.looseObject({}), paths: [] }, source);
    return Object.keys(given).some((key) => !NO_CONNECTION.includes(key));
  };
  const ftp = (await isGiven('ftp')) ? await readFtpSettings(source) : undefined;
  const chf = (await isGiven('chf')) ? await readChfSettings(source) : undefined;
  if (!ftp && !chf) throw setupError('GATEWAY_NO_CHANNEL');
  if (ftp) await readCertificates('ftp', ftp);
  if (chf) await openService(chf);
  return { ...(await readLedgerSettings(source)), ftp, chf };
}

/** Names the environment when nobody has. */
export function omegaHost({ ftp, chf }: Channels): string {
  return ftp?.host ?? new URL(chf?.endpoint ?? '').hostname;
}

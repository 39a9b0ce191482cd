/** Deposits and made-up answers, written from the guide's tables rather than by our own export. */
import { writeFileSync } from 'node:fs';
import JSZip from 'jszip';
import { addDays, parisStamp } from '../../src/base/calendar';
import { validRow } from './requests';

export const REFERENCE = '20260604-0042';

export function zipOf(stem, lines) {
  const csv = Buffer.from(lines.map((line) => `${line}\r\n`).join(''), 'latin1');
  return new JSZip().file(`${stem}.csv`, csv).generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' });
}

/** A cut-off on the fictional point that ends with these digits. */
export function cutOff(point, changes = {}) {
  return validRow('COUP', { pce: String(19990000000100 + point), ...changes }).slice(0, 64);
}

/** Writes the deposit of that batch number in the test's folder. */
export async function writeDeposit({ path }, batch, rows) {
  const stamp = '2026060410352525';
  const stem = `DMAS_${stamp}_XL_${String(batch).padStart(4, '0')}_GDFD_A009000000_FRN0000009`;
  const bytes = await zipOf(stem, [
    `DMAS;${stem}.csv;;01-2;GDFD;${stamp};A009000000;;GDFD;;`,
    ...rows.map((row) => row.join(';')),
    `${stamp};${rows.length};;EOF`,
  ]);
  const name = `${stem}.zip`;
  writeFileSync(path(name), bytes);
  return { stem, name, bytes, path: path(name) };
}

/** The stand-in OMEGA's folders, as a server on which a test publishes its own answers. */
export const serverOf = (omega) => ({
  publish: (name, bytes, folder = 'DMASSE/CR') => writeFileSync(omega.path('omega/ftp', folder, name), bytes),
});

async function publish(server, stem, lines, folder) {
  const report = { name: `${stem}.zip`, bytes: await zipOf(stem, lines) };
  server.publish(report.name, report.bytes, folder);
  return report;
}

export function publishAcceptance(server, { stem }) {
  return publish(server, `CROK_${stem}`, [`${REFERENCE};1;999`]);
}

export function publishRefusal(server, { stem }) {
  return publish(server, `CRKO_${stem}`, ['1;1;1000', '2;5;RG_FE_FOU_A2_028']);
}

/** A refusal of the file as a whole. By default, that of a broken one: it is not a ZIP. */
export function publishFileRefusal(server, { stem }, code = 'RG_FE_FOU_A2_004') {
  return publish(server, `CRKO_${stem}`, [`${stem};${code};Motif`]);
}

/** An SDEM file of one record, whose `changes` go by field number. */
export function publishTracking(server, changes = {}, sequence = 1) {
  // The ledger dates a call by the real clock, and only a later status can speak of it.
  const day = addDays(parisStamp(new Date()).slice(0, 8), 1);
  const stem = `SDEM_00001_01-0_GDFD_A009000000_${day}0600_00000${sequence}`;
  const fields = { 8: 'A0000000001', 11: 'CHF', 17: '010', 18: day, 26: '19990000000101', ...changes };
  const lines = [
    `SDEM;${stem}.CSV;${sequence};01-0;GDFD;${day}0600;GDFD;;A009000000;;`,
    'A009000000',
    Array.from({ length: 83 }, (_, index) => fields[index + 1] ?? '').join(';'),
    `${day}0600;1;;EOF`,
  ];
  return publish(server, stem, lines, 'SDEM');
}

/** The state of each deposit in the record, oldest first. */
export async function recordedStates(server) {
  return JSON.parse((await server.dmas(['deposits', '--json'])).stdout).deposits.map(({ state }) => state);
}

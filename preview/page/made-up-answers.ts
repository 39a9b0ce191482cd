import { readDeposit } from '../../src/export/check/read-deposit';
import { parisStamp } from '../../src/base/calendar';
import { F } from '../../src/validation/guide/fields';
import { sampleAcceptance, sampleRecords, sampleRefusal, sampleTracking, zipped } from '../sample-answers';
import type { Exported, SampleAnswer } from '../sample-answers';

/** What only OMEGA can know: that a meter cannot be read remotely. */
const NOT_READ_REMOTELY = 'RG_FE_FOU_A2_072';

const MAKERS = {
  refusal(exported: Exported): SampleAnswer {
    const errors = exported.requests.flatMap(({ row, layout }) => {
      const slot = layout.slotById[F.readingType.id];
      return slot ? [{ line: row, field: slot.number, code: NOT_READ_REMOTELY }] : [];
    });
    const onThePce = { line: 2, field: exported.requests[0]?.layout.slotById[F.pce.id]?.number ?? 0, code: 'E_IDPDL' };
    return sampleRefusal(exported, errors.length > 0 ? errors.slice(0, 2) : [onThePce]);
  },
  acceptance: (exported: Exported) => sampleAcceptance(exported, referenceOf(exported)),
  tracking: (exported: Exported) =>
    sampleTracking(sampleRecords(exported, referenceOf(exported)), parisStamp(new Date()).slice(0, 12)),
};

export type AnswerKind = keyof typeof MAKERS;
export const ANSWER_KINDS = Object.keys(MAKERS) as AnswerKind[];

/** The day and the end of the time stamp, so that each export has a reference of its own. */
function referenceOf({ name }: Exported): string {
  return name.replace(/^\w{4}.(\d{8})\D?\d{4}(\d{4}).*/, '$1-$2');
}

/** Has the browser save an answer to a ZIP that the pane exported. */
export async function saveAnswer(kind: AnswerKind, zip: File): Promise<void> {
  const { requests } = await readDeposit(zip.name, new Uint8Array(await zip.arrayBuffer()));
  const { name, bytes } = await zipped(MAKERS[kind]({ name: zip.name, requests }));
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/zip' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
}

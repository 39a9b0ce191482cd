/** The destination of a file that the user deposits: their downloads. */
import { showDate } from '../../../base/calendar';
import type { Channel } from '../../../export/file-name';
import { describeFinding } from '../../../validation/describe';
import { createDownload, startDownload } from '../../kernel/download';
import type { Destination, Note, Plan } from '../../workbook/destination';
import { makeFiles, restateRows, sizeUp } from '../../workbook/make-files';
import { notesOn } from '../../workbook/notes';
import { noteSeen } from '../../workbook/seen';
import { historyOf } from '../../workbook/wiring';
import { EXPORT } from '../../workbook/wording/export';
import { FINDINGS } from '../../workbook/wording/findings';
import { REVIEW } from './review/wording';

export function download(channel: Channel): Destination {
  return {
    sends: false,
    plan(pane, checked, choice) {
      const { t, language } = pane;
      const { report, leftOut, contents, picked } = choice;
      const { offer, ...size } = sizeUp(pane, checked, report, channel);
      const { before, details, seen } = notesOn(pane, checked, report);
      const count = report.requests.length;
      const errors = size.report.findings.filter(({ severity }) => severity === 'error');
      const split = (offer ? [offer] : []).flatMap((parts): Note[] => [
        {
          intent: 'warning',
          title: t(REVIEW.splitTitle),
          text: errors.map((one) => describeFinding(one, language)).join(' '),
        },
        {
          intent: parts.length <= 5 ? 'warning' : undefined,
          title: t(REVIEW.parts, { count: parts.length }),
          items: parts.map(({ requests, day }) => ({
            text: t(EXPORT.depositOn, { requests: t(FINDINGS.requests, { count: requests }), day: showDate(day) }),
          })),
        },
      ]);

      const deliver: Plan['deliver'] = async (run, show) => {
        const { files, nextBatch } = await makeFiles(run, checked, choice, channel);
        const history = await historyOf(run);
        // A browser lets a page start one download; and a file for another day should not lie in wait unnoticed.
        const isOne = run.host.canDownload && offer === undefined;
        if (isOne && history.view().isDurable)
          await history.record(files.map(({ stamp }) => ({ kind: 'download', stamp })));
        const error = await history.save();
        const isKept = history.view().isDurable || error === undefined;
        const starts = isOne && (history.view().isDurable || (isKept && checked.workbook.keepsOurData));
        const downloads = files.map(({ name, bytes }) => createDownload(name, [bytes]));
        if (starts) downloads.forEach(startDownload);
        if (starts) await history.record(files.map(({ stamp }) => ({ kind: 'download', stamp })));
        noteSeen(run, seen);

        const untold = await history.share(files.map(({ stamp }) => stamp));
        const warnings = [
          !isKept && t(EXPORT.notRecorded, { reason: run.explain(error) }),
          isKept &&
            !history.view().isDurable &&
            t(checked.workbook.keepsOurData ? EXPORT.keepWorkbook : EXPORT.saveAsXlsx),
          untold && t(untold),
        ];
        const notes = [
          ...warnings.flatMap((text): Note | [] => (text ? { intent: 'warning', text } : [])),
          ...(picked.length > 0 ? [{ text: t(EXPORT.picked, { count: picked.length }) }] : []),
          ...details,
        ];
        show({ names: files.map(({ name }) => name), downloads, notes });
        await restateRows(run, checked, nextBatch);
      };

      const whole =
        count === 0 ? t(REVIEW.export) : t(channel === 'ftp' ? REVIEW.exportFtp : REVIEW.exportPortal, { count });
      return Promise.resolve({
        requests: report.requests,
        leftOut,
        days: offer?.map(({ day }) => day) ?? [checked.tracked.today],
        notes: [...before, ...split, ...size.notes],
        label: offer ? t(REVIEW.split, { count: offer.length, day: showDate(offer[0]?.day ?? '') }) : whole,
        isReady: count > 0 && (offer !== undefined || errors.length === 0),
        signature: contents + JSON.stringify(offer),
        deliver,
      });
    },
  };
}

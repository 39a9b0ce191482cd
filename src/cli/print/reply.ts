import { wording } from '../../base/wording';
import type { RefusalError, Reply } from '../../replies/reply';
import { describeChfResult } from '../../replies/wording/describe-chf-result';
import { describeError, describeReply } from '../../replies/wording/describe-reply';
import { describeTracked } from '../../replies/wording/describe-tracked';
import type { Context } from '../context';
import { EXIT, type ExitCode } from '../exit';
import type { Span } from './output';

const TEXTS = wording({
  file: { fr: 'fichier', en: 'file' },
  line: { fr: 'ligne {line}', en: 'line {line}' },
  field: { fr: 'ligne {line}, champ {field}', en: 'line {line}, field {field}' },
});

/** A line for each error or request, then what the reply says as a whole. Its JSON is `replyResult`. */
export function printReply(reply: Reply, context: Context): void {
  const style = ({ CROK: 'success', CRKO: 'error', SDEM: 'strong', CHF: 'strong' } as const)[reply.kind];
  const [verdict = '', ...advice] = describeReply(reply, context.language);
  context.stdout.lines(detailsOf(reply, context));
  context.stdout.lines([[{ text: verdict, style }], ...advice.map((line) => [line])]);
}

/** An SDEM file gives no verdict: it follows every request of the supplier, whoever made it. */
export function exitCodeOfReply(reply: Reply): ExitCode {
  const outcomes = reply.kind === 'CHF' ? reply.results.map(({ outcome }) => outcome) : [];
  if (outcomes.includes('unknown')) return EXIT.outcomeUnknown;
  const failed = reply.kind === 'CRKO' || outcomes.includes('refused') || outcomes.includes('notSent');
  return failed ? EXIT.dataErrors : EXIT.done;
}

function* detailsOf(reply: Reply, context: Context): Generator<Span[]> {
  const { language } = context;
  if (reply.kind === 'CRKO') {
    for (const error of reply.errors) yield errorLine(error, context);
  } else if (reply.kind === 'SDEM') {
    for (const request of reply.requests) {
      yield [{ text: request.pce, style: 'strong' }, `  ${request.type}  ${describeTracked(request, language)}`];
    }
  } else if (reply.kind === 'CHF') {
    for (const result of reply.results) {
      const { status, details } = describeChfResult(result, language);
      yield [
        { text: result.pce, style: 'strong' },
        `  ${[status, result.number, ...details].filter(Boolean).join('  ')}`,
      ];
    }
  }
}

function errorLine(error: RefusalError, { text, language }: Context): Span[] {
  const { line, field, code, type, pce } = error;
  const place = line === undefined ? TEXTS.file : field === undefined ? TEXTS.line : TEXTS.field;
  return [
    { text: text(place, { line: String(line), field: String(field) }), style: 'strong' },
    pce === undefined ? '  ' : `  ${type} ${pce}  `,
    { text: code, style: 'faint' },
    `  ${describeError(error, language)}`,
  ];
}

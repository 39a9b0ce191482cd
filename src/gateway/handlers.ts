/** What each route does, once its key, its role and its body have passed. */
import type { Language } from '../base/wording';
import { chfError } from '../omega/chf/errors';
import { settleCalls } from '../omega/chf/settle';
import { ftpError } from '../omega/ftp/errors';
import { settleDeposits } from '../omega/ftp/settle';
import { depositsNamed } from '../omega/ledger/deposits';
import type { AnswerOf, BodyOf, QueryOf, RouteName } from '../protocol/routes';
import { describeFinding } from '../validation/describe';
import type { ChfRuns } from './chf-runs';
import { addStatuses, declareDeposit } from './declarations';
import { callError, channelMissing, roleRefused } from './errors';
import { sentUnder, takeDeposit } from './intake';
import { requestHandlers } from './requests';
import type { Services } from './services';
import type { User } from './users';
import { attemptsAndFiles, attemptsOfRun, toWireProblem, openItems, teamQuotaLeft, viewNamed } from './views';

export interface ApiCall<Name extends RouteName> {
  readonly user: User;
  /** The `:name` of its path. */
  readonly name: string;
  readonly query: QueryOf<Name>;
  readonly body: BodyOf<Name>;
  readonly language: Language;
  /** Makes the answer a 202: the work is taken on, and goes on after it. */
  readonly accepted: () => void;
}

export type Handlers = {
  readonly [Name in RouteName]: (call: ApiCall<Name>) => AnswerOf<Name> | Promise<AnswerOf<Name>>;
};

export function handlersFor(services: Services, runs: ChfRuns): Handlers {
  const { ledger, ftpWorker, environment, log } = services;
  return {
    health: () => ({}),

    async me({ user: { name, role }, language }) {
      const { fetchedAt, problem } = ftpWorker;
      return {
        name,
        role,
        environment,
        ftp: services.ftp !== undefined,
        chf: services.chf !== undefined,
        quotaLeft: await teamQuotaLeft(services),
        fetchedAt,
        problem: problem && toWireProblem(problem, language),
      };
    },

    attempts: (call) => attemptsAndFiles(services, call.body, call),

    deposit: (call) => viewNamed(services, call.name, call),

    async send({ user, name, body: bytes, query, language, accepted }) {
      const force = query.force !== undefined;
      if (force) demandAdmin(user);
      if (!services.ftp) throw channelMissing('ftp');
      const again = query.again !== undefined;
      if (await takeDeposit(services, { name, bytes, user: user.name, force, again })) accepted();
      return viewNamed(services, name, { user, language });
    },

    declare({ user, name, body, language }) {
      declareDeposit(services, name, body, user);
      return viewNamed(services, name, { user, language });
    },

    addStatuses({ user, body }) {
      addStatuses(services, body.records, user);
      return {};
    },

    async validateChf({ body, language }) {
      const { requests, errors, findings } = await runs.check(body);
      const worded = findings.map((finding) => {
        const { code, severity, row, field, column } = finding;
        return { code, severity, row, field, column, message: describeFinding(finding, language) };
      });
      return { rows: requests.map(({ row }) => row), errors, findings: worded };
    },

    async startChf({ user, name, body, language, accepted }) {
      if (body.resend?.length) demandAdmin(user);
      if (await runs.start(user.name, name, body)) accepted();
      return runs.view(user.name, name, language);
    },

    chfRun: ({ user, name, language }) => runs.view(user.name, name, language),

    stopChf({ user, name, language }) {
      runs.cancel(user.name, name);
      return runs.view(user.name, name, language);
    },

    closeChf: ({ name }) => ({ ended: runs.close(name), attempts: attemptsOfRun(services, name) }),

    openItems: (call) => openItems(services, call),

    settleDeposit({ user, name, body: { state }, language }) {
      const deposit = sentUnder(ledger, name) ?? depositsNamed(ledger, name).at(-1);
      if (deposit === undefined) throw callError('DEPOSIT_UNKNOWN');
      // The file may have been delivered since the administrator's list was shown.
      if (deposit.state === 'delivered' && !deposit.overdue) throw callError('DEPOSIT_AWAITED');
      try {
        settleDeposits(ledger, [deposit.name], state, user.name);
      } catch (error) {
        if (ftpError.is(error, 'DEPOSIT_UNDER_WAY')) throw callError('DEPOSIT_UNDER_WAY');
        throw ftpError.is(error, 'DEPOSIT_ANSWERED') ? callError('DEPOSIT_ANSWERED') : error;
      }
      log('settled', { user: user.name, file: deposit.name, state });
      ftpWorker.wake(deposit);
      return viewNamed(services, name, { user, language });
    },

    settleCall({ user, body }) {
      try {
        settleUnknownCall(ledger, body, user.name);
      } catch (error) {
        // The command line's messages quote the PCE, which no answer or log of the gateway may do.
        if (chfError.is(error, 'CHF_UNDER_WAY')) throw callError('CALL_UNDER_WAY');
        throw chfError.is(error) ? callError('CALL_SETTLED') : error;
      }
      log('settled', { user: user.name, state: body.created === undefined ? 'not-created' : 'created' });
      return {};
    },

    ...requestHandlers(services),
  };
}

function demandAdmin({ role }: User): void {
  if (role !== 'admin') throw roleRefused('admin');
}

/** Settles only an unknown outcome. If the administrator's list is stale, releasing a created request would double it. */
function settleUnknownCall(ledger: Services['ledger'], word: BodyOf<'settleCall'>, user: string): void {
  ledger.transaction(() => {
    if (settleCalls(ledger, [word], user)[0]?.outcome !== 'unknown') throw callError('CALL_SETTLED');
  });
}

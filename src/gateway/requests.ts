/** The routes under `/requests`. None logs what was searched for, or a customer's details. */
import { erasePoint } from '../omega/ledger/forget';
import { storyOf } from '../omega/ledger/found-requests';
import { markDealtWith, withListing } from '../omega/ledger/listing';
import { searchRequests } from '../omega/ledger/search';
import { hasRole } from '../protocol/roles';
import { pceIn } from '../tracking/search-text';
import { callError } from './errors';
import type { Handlers } from './handlers';
import type { Services } from './services';
import { toWireProblem, viewsOf } from './views';

export function requestHandlers(services: Services): Pick<Handlers, 'search' | 'story' | 'markDealtWith' | 'erase'> {
  const { ledger, ftp, ftpWorker, log, stopping } = services;
  return {
    async search({ body, language }) {
      const answer = await searchRequests(ledger, body, stopping);
      const { fetchedAt, problem } = ftpWorker;
      const fetching = { fetchesStatuses: ftp?.sdemDir !== undefined, fetchedAt };
      const freshness = { ...answer.freshness, ...fetching, problem: problem && toWireProblem(problem, language) };
      return { ...answer, freshness };
    },

    async story(call) {
      const found = await withListing(ledger, () => storyOf(ledger, call.body.id), stopping);
      if (found === undefined) throw callError('REQUEST_UNKNOWN');
      const { deposit, record, ...story } = found;
      const [file] = await viewsOf(services, deposit ? [deposit] : [], call);
      return { ...story, file, record: hasRole(call.user.role, 'sender') ? record : undefined };
    },

    async markDealtWith({ user, body }) {
      const marked = await withListing(ledger, () => markDealtWith(ledger, body.requests, user.name), stopping);
      log('dealt-with', { user: user.name, requests: marked });
      return { marked };
    },

    erase({ user, body }) {
      const pce = pceIn(body.pce);
      if (pce === undefined) throw callError('NOT_A_PCE');
      const erasure = erasePoint(ledger, pce);
      log('erased', { user: user.name, ...erasure });
      return erasure;
    },
  };
}

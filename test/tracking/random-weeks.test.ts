// Random weeks of a back office, against a model of OMEGA that knows nothing of src/tracking.
import fc from 'fast-check';
import { sampleAcceptance, sampleFileRefusal, sampleRefusal, sampleTracking } from '../../preview/sample-answers';
import { addDays } from '../../src/base/calendar';
import { finish } from '../../src/base/steps';
import { followUp } from '../../src/tracking/rows/follow-up';
import { Book, statusOf, WIDTH } from '../support/book';
import { pce, rowOn } from '../support/replies';

const DATES = ['20270215', '20270216', '20270301'];
/** An attempt with no news counts as done after 30 days, by design. */
const LAST_DAY = '20270201';

const STAGE_OF = {
  '010': 'done',
  '006': 'failed',
  '023': 'failed',
  '045': 'needsAction',
  '050': 'underWay',
  '063': 'underWay',
};

const subjectOf = (cells) => `${cells[0]} ${cells[4]}`;
const requestOf = (cells) => subjectOf(cells) + (['RAD', 'CHT'].includes(cells[0]) ? ` ${cells[5]}` : '');

class World {
  book = new Book([rowOn('COUP', 1), rowOn('MES', 2, { requestedDate: DATES[0] })]);
  /** Exported and not deposited yet. */
  files = [];
  /** What OMEGA accepted. */
  requests = [];
  /** Published, and imported in any order, any number of times. */
  replies = [];
  published = 0;
  /** By request number, its status in the newest file that was imported. */
  heard = new Map();
  /** The files that the user knows never to have reached OMEGA, and all the others. */
  void = new Set();
  exports = [];

  row(n) {
    return this.book.rows[n % this.book.rows.length];
  }

  add(type, point, date, isValid) {
    const dated = type === 'COUP' ? {} : { requestedDate: DATES[date] };
    this.book.add(rowOn(type, point, { ...dated, ...(!isValid && { login: '' }) }));
  }

  edit(n, what, value) {
    const row = this.row(n);
    if (what === 'comment') row[42] = `note ${value}`;
    if (what === 'pce') row[4] = pce(value + 1);
    if (what === 'login') row[1] = 'adv.demo';
    if (what === 'date' && row[0] !== 'COUP') row[5] = DATES[value];
  }

  /** The sort takes along all our columns, all but the mark, or none. */
  sort(turn, width) {
    const { rows } = this.book;
    const moved = [...rows.slice(turn % rows.length), ...rows.slice(0, turn % rows.length)].reverse();
    this.book.rows = rows.map((row, index) => [...moved[index].slice(0, width), ...row.slice(width)]);
  }

  copy(n, withOurs, atTop) {
    const row = this.row(n);
    this.book.rows.splice(
      atTop ? 0 : Infinity,
      0,
      row.map((cell, index) => (withOurs || index < WIDTH ? cell : '')),
    );
  }

  /** The same request on a new row, in other words. */
  askAgain(n, date) {
    this.copy(n, false, false);
    for (const what of ['comment', 'date']) this.edit(this.book.rows.length - 1, what, date);
  }

  delete(n) {
    if (this.book.rows.length > 1) this.book.rows.splice(n % this.book.rows.length, 1);
  }

  wait(days) {
    if (addDays(this.book.today, days) <= LAST_DAY) this.book.wait(days);
  }

  async export(pick) {
    const { book } = this;
    const picked = pick === null ? [] : [(pick % book.rows.length) + 2];
    const { decisions, invalid } = await book.validate();
    const file = await book.export({ picked });
    const left = file?.rows ?? [];

    const mayBeLive = [
      ...this.requests.filter(({ status }) => !['010', '006', '023'].includes(status)).map(({ request }) => request),
      ...this.files.flatMap(({ asked }) => asked),
    ];
    const asked = left.map((row) => requestOf(book.rows[row - 2]));
    const doubled = left.filter(
      (row, index) => !picked.includes(row) && [...mayBeLive, ...asked.toSpliced(index, 1)].includes(asked[index]),
    );
    expect(doubled).toEqual([]);

    const hasLeft = new Set(
      this.exports.filter(({ name }) => !this.void.has(name)).flatMap(({ subjects }) => subjects),
    );
    for (const [index, cells] of picked.length > 0 ? [] : book.rows.entries()) {
      const counted = [left.includes(index + 2), invalid.includes(index + 2), decisions[index] !== 'goes'];
      expect(counted.filter(Boolean)).toHaveLength(1);
      expect(invalid.includes(index + 2)).toBe(decisions[index] === 'goes' && cells[1] === '');
      const isAlone = book.rows.filter((other) => requestOf(other) === requestOf(cells)).length === 1;
      if (isAlone && !hasLeft.has(subjectOf(cells))) expect(['goes', 'unbacked']).toContain(decisions[index]);
    }
    if (file === undefined) return;
    const rows = left.map((row) => book.rows[row - 2]);
    const made = { ...file, asked, subjects: rows.map(subjectOf) };
    this.files.push(made);
    this.exports.push(made);
  }

  async deposit(n, fate) {
    const [file] = this.files.splice(n % this.files.length, 1);
    if (file === undefined) return;
    if (fate === 'discarded') {
      this.void.add(file.name);
      return this.book.mark(file, 'neverSent');
    }
    if (fate === 'quota') this.replies.push({ ...sampleFileRefusal(file), refuses: file.name });
    if (fate === 'blamed')
      this.replies.push({ ...sampleRefusal(file, [{ line: 2, field: 5, code: 'X' }]), refuses: file.name });
    if (fate !== 'accepted') return;
    this.replies.push(sampleAcceptance(file, `${this.book.today}-${file.stamp.slice(-4)}`));
    this.requests.push(...file.asked.map((request, index) => ({ request, file, index, status: '050' })));
  }

  progress(n, status) {
    const open = this.requests.filter((request) => !['010', '006', '023'].includes(request.status));
    if (open.length === 0) return;
    open[n % open.length].status = status;
    const records = open.map(({ file, index, status }) => statusOf(file, index, status, { 18: this.book.today }));
    const published = `${this.book.today}23${String(this.published++).padStart(2, '0')}`;
    this.replies.push({ ...sampleTracking(records, published), records, published });
  }

  async import(n) {
    const reply = this.replies.at(-1 - (n % this.replies.length));
    if (reply === undefined) return;
    await this.book.import(reply);
    if (reply.refuses) this.void.add(reply.refuses);
    for (const { 8: number, 17: status } of reply.records ?? []) {
      if (!(this.heard.get(number)?.published > reply.published)) this.heard.set(number, { ...reply, status });
    }
    await this.validate();
  }

  /** A day on which nothing goes wrong, so that short runs reach closed requests too. */
  async routine(n, status) {
    await this.export(null);
    await this.deposit(n, 'accepted');
    this.progress(n, status);
    await this.import(0);
  }

  async validate() {
    const { book } = this;
    const { tracked } = await book.validate();
    const { counts } = finish(followUp(tracked, 'en'));
    expect(Object.values(counts).reduce((total, count) => total + count)).toBe(book.rows.length);
    expect((await book.validate()).writes.cells).toEqual(new Map());
    for (const [index, { stage, decision, reason, shown }] of tracked.rows.entries()) {
      const cells = book.rows[index];
      if (decision === 'stays' && shown.number) expect(stage).toBe(STAGE_OF[this.heard.get(shown.number).status]);
      if (reason !== 'unbacked') expect(book.states[index] === 'Held').toBe(decision === 'held');
      if (decision !== 'stays' || !['done', 'failed'].includes(stage)) continue;
      const closed = this.requests.filter(({ status }) =>
        (stage === 'done' ? ['010'] : ['006', '023']).includes(status),
      );
      expect(closed.map(({ request }) => request)).toContain(requestOf(cells));
    }
  }
}

const n = fc.nat(11);
const status = fc.constantFrom(...Object.keys(STAGE_OF));
const step = (weight, name, ...given) => ({ weight, arbitrary: fc.tuple(fc.constant(name), ...given) });
const STEP = fc.oneof(
  step(
    4,
    'add',
    fc.constantFrom('MES', 'COUP', 'RAD', 'CHT'),
    fc.constantFrom(1, 2),
    fc.nat(2),
    fc.constantFrom(true, true, true, false),
  ),
  step(4, 'edit', n, fc.constantFrom('comment', 'pce', 'login', 'date'), fc.nat(2)),
  step(2, 'sort', n, fc.constantFrom(WIDTH + 5, WIDTH + 4, WIDTH)),
  step(2, 'copy', n, fc.boolean(), fc.boolean()),
  step(2, 'delete', n),
  step(2, 'wait', fc.constantFrom(1, 3)),
  step(5, 'export', fc.oneof(fc.constant(null), fc.constant(null), n)),
  step(5, 'deposit', n, fc.constantFrom('accepted', 'accepted', 'accepted', 'quota', 'blamed', 'discarded')),
  step(4, 'progress', n, status),
  step(3, 'routine', n, status),
  step(3, 'askAgain', n, fc.nat(2)),
  step(6, 'import', fc.oneof(fc.constant(0), n)),
  step(2, 'validate'),
);

test('no request is live twice unless it was picked, every row has one stage, and none is left out uncounted', async () => {
  const seen = new Set();
  const holds = fc.asyncProperty(fc.array(STEP, { minLength: 30, maxLength: 55, size: 'max' }), async (steps) => {
    const world = new World();
    for (const [name, ...given] of [...steps, ['export', null], ['validate']]) await world[name](...given);
    for (const state of world.book.states) seen.add(state);
  });
  await fc.assert(holds, {
    seed: Number(process.env.SEED ?? 2027),
    numRuns: Number(process.env.RUNS ?? 30),
    endOnFailure: true,
  });
  expect([...seen]).toEqual(expect.arrayContaining(['Exported', 'Accepted', 'Under way', 'Done', 'Failed', 'Held']));
});

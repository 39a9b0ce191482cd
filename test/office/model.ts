/**
 * An office at work, drawn from a seed: honest clerks use the pane's real flows in any order, while things go wrong
 * around them. What must hold is checked against what the stand-in OMEGA received, never against the pane's history.
 */
import { POINTS } from '../../preview/omega/points';
import { sampleRefusal } from '../../preview/sample-answers';
import { addDays } from '../../src/base/calendar';
import { leavesByHand, takesWords } from '../../src/tracking/history/files';
import { valuesOf } from '../excel/sheets';
import { Computer, setClock, today } from '../support/desk';
import { lookForNews, lostAnswer, onCard } from '../support/office-team';
import { pce, rowOn } from '../support/replies';
import { headerRow } from '../support/requests';

const COMMENT = 43;
const READING_TYPE = 8;
/** Each computer has requests that only it is given, and the last hundred are everyone's. */
const SHARED = 9;
const MISTYPED = pce(7777);
const nameOf = (cells) => `${cells[0]} ${cells[4]}`;
const nameOfRequest = ({ values }) => nameOf(values);
const isShared = (name) => !/^\w+ 1999000000[1-3]/.test(name);

function random(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x9e3779b9) | 0;
    return ((state ^ (state >>> 13)) >>> 0) / 2 ** 32;
  };
}

export class Office {
  log = [];
  /** As `{ name, bytes, channel, names, computer, fate }`. Its fate is `waiting`, `discarded`, `deposited` or `refused`. */
  files = [];
  reports = [];
  /** Every request that has been in a sheet, by name. */
  wanted = new Map();
  desks = [];

  /** @param way One of the four of docs/life-cycle.md. */
  constructor(way, seed, team) {
    Object.assign(this, { way, team, omega: team.omega, draw: random(seed * 7919 + way.charCodeAt(0)) });
    const make = { A: () => [new Computer()], B: () => [new Computer()], C: () => [new Computer(), new Computer()] }[
      way
    ];
    this.computers = make?.() ?? ['sam', 'sacha', 'ada'].map(team.computerOf);
    for (const computer of this.computers) computer.skewMs = Math.round((this.draw() - 0.5) * 4 * 3_600_000);
  }

  pick = (items) => items[Math.floor(this.draw() * items.length)];
  chance = (share) => this.draw() < share;

  newRow(computer, mayShare) {
    if (mayShare && this.chance(0.1)) return rowOn('CHF', 0, { pce: POINTS.notReadRemotely });
    const range = mayShare && this.chance(0.5) ? SHARED : this.computers.indexOf(computer) + 1;
    // The stand-in carries out these, but for the last, which waits for an appointment.
    const point = range * 1000 + this.pick([10, 11, 12, 20, 21, 26]);
    return rowOn(this.pick(['COUP', 'CHF']), point, { [COMMENT]: this.pick(['', '', 'urgent']) });
  }

  /** With no gateway, two computers can only know of each other's requests through the workbook that they share. */
  mayShare(desk) {
    return this.way !== 'C' || desk?.workbook === this.desks[0].workbook;
  }

  rowsOf(desk) {
    return valuesOf(desk.host)
      .slice(1)
      .filter((cells) => cells[0]);
  }

  async start() {
    const rows = (computer) => [
      headerRow(),
      ...Array.from({ length: 3 }, () => this.newRow(computer, this.way !== 'C')),
    ];
    for (const computer of this.computers) {
      this.desks.push(
        await computer.open(
          this.way === 'C' && this.desks[0]
            ? this.desks[0].workbook
            : this.way === 'C'
              ? [headerRow(), rowOn('COUP', SHARED * 1000 + 10)]
              : rows(computer),
        ),
      );
    }
  }

  async play(steps) {
    await this.start();
    for (const desk of [...this.desks, ...this.desks]) this.add(desk);
    const everyday = [
      'add',
      'add',
      'edit',
      'sort',
      'reopen',
      'remove',
      'mistype',
      'export',
      'export',
      'export',
      'deposit',
      'deposit',
      'refuse',
      'discard',
      'discard',
      'takeBack',
      'answers',
      'nextDay',
      'clearStorage',
    ];
    const more = {
      A: [],
      B: ['freshWorkbook', 'freshWorkbook', 'pasteOver'],
      C: ['freshWorkbook', 'portal'],
      D: ['freshWorkbook', 'portal', 'send', 'send', 'create', 'create', 'outage', 'outage', 'resolve', 'sendFile'],
    };
    for (let step = 0; step < steps; step++) {
      const desk = this.pick(this.desks);
      const action = this.pick([...everyday, ...more[this.way]]);
      this.log.push(`${action} at desk ${this.desks.indexOf(desk)}`);
      await this[action](desk);
      await this.omega.idle();
      const created = this.omega.created();
      expect(created.filter((name, index) => created.indexOf(name) < index)).toEqual([]);
    }
    await this.finish();
  }

  /** Once everything is answered, one fresh sheet of all the requests sends exactly those that OMEGA lacks. */
  async finish() {
    this.log.push('finish');
    for (const desk of this.desks) this.connect(desk.computer);
    for (const desk of this.desks) await this.resolve(desk);
    for (const file of this.files) if (file.fate === 'waiting') await this.discard(this.deskFor(file), file);
    for (const desk of this.desks) await this.answers(desk);
    if (this.way === 'C') await this.nextDay();
    const rows = [...this.wanted.values()].map((cells) =>
      cells[4] === POINTS.notReadRemotely ? cells.with(READING_TYPE - 1, '3') : cells,
    );
    const desk = await this.computers[0].open([headerRow(), ...rows]);
    this.desks.push(desk);
    await this.export(desk, 'ftp');
    for (const file of this.files) if (file.fate === 'waiting') await this.deposit(desk, file);
    expect(this.omega.created().sort()).toEqual([...this.wanted.keys()].sort());
  }

  deskFor(file) {
    return this.desks.find((desk) => desk === file.desk) ?? this.desks.find((desk) => desk.computer === file.computer);
  }

  add(desk) {
    const rows = this.rowsOf(desk);
    const twin =
      rows.length > 0 &&
      this.chance(0.3) &&
      this.pick(rows)
        .slice(0, headerRow().length)
        .with(COMMENT - 1, 'bis');
    const cells = twin || this.newRow(desk.computer, this.mayShare(desk));
    // In a shared workbook every request is everyone's.
    if (this.way === 'C' && this.mayShare(desk) && !isShared(nameOf(cells)))
      cells[4] = pce(SHARED * 1000 + Number(cells[4].slice(-2)));
    desk.user.paste(`A${valuesOf(desk.host).length + 1}`, [cells]);
  }

  edit(desk) {
    const rows = this.rowsOf(desk);
    const index = Math.floor(this.draw() * rows.length);
    const [column, text] =
      rows[index]?.[4] === POINTS.notReadRemotely
        ? [READING_TYPE, '3']
        : [COMMENT, this.pick(['', 'payé', 'à revoir'])];
    if (rows.length > 0) desk.user.paste({ top: index + 2, left: column }, [[text]]);
  }

  sort(desk) {
    desk.user.sort(this.pick([1, 5, COMMENT]), { descending: this.chance(0.5) });
  }

  remove(desk) {
    const { length } = this.rowsOf(desk);
    if (length > 1) desk.user.deleteRows(2 + Math.floor(this.draw() * length));
  }

  /** A slip of the keys in the PCE of a request that is with OMEGA, which is noticed after the next export. */
  async mistype(desk) {
    await desk.validate();
    const index = desk.states.findIndex((state) => state === 'Under way' || state === 'Needs action');
    if (index < 0) return;
    const cell = { top: index + 2, left: 5 };
    const right = this.rowsOf(desk)[index][4];
    desk.user.paste(cell, [[MISTYPED]]);
    await this.export(desk);
    desk.user.paste(cell, [[right]]);
  }

  reopen(desk) {
    return desk.reopen();
  }

  extract(desk, mayShare) {
    const kept = this.rowsOf(desk).filter((cells) => this.chance(0.6) && (mayShare || !isShared(nameOf(cells))));
    return [
      ...kept.map((cells) => cells.slice(0, headerRow().length)),
      this.newRow(desk.computer, mayShare),
      this.newRow(desk.computer, mayShare),
    ];
  }

  async freshWorkbook(desk) {
    const fresh = await desk.computer.open([headerRow(), ...this.extract(desk, this.way !== 'C')]);
    if (this.way === 'C') this.desks.push(fresh);
    else this.desks[this.desks.indexOf(desk)] = fresh;
  }

  pasteOver(desk) {
    desk.user.paste('A2', this.extract(desk, true).reverse());
  }

  /** Reviews and confirms, as a clerk who ticks nothing, and who leaves out what a colleague may have if the ledger is away. */
  async leave(desk, destination) {
    const rows = this.rowsOf(desk);
    const shownHeld = desk.states.flatMap((state, index) =>
      state === 'Held' ? `${index + 2} ${rows[index].slice(0, COMMENT)}` : [],
    );
    for (const cells of rows.filter((one) => one[4] !== MISTYPED))
      this.wanted.set(nameOf(cells), cells.slice(0, headerRow().length));
    await desk.review(destination);
    if (!desk.plan) return [];
    const isBlind = desk.checked.history.ledger === 'unavailable';
    const own = desk.plan.requests.filter((request) => !isShared(nameOfRequest(request)));
    const leaving = isBlind ? own : desk.plan.requests;
    if (!isBlind && destination !== 'chfCreate') await this.expectNothingStranded(desk, leaving);
    for (const { row, values } of leaving) {
      // A row that was held for its own attempt goes again once that is refused or given up.
      const hadItsOwn = desk.checked.tracked.rows[row - 2].shown !== undefined;
      if (!hadItsOwn && this.way !== 'B') expect(shownHeld).not.toContain(`${row} ${rows[row - 2].slice(0, COMMENT)}`);
      expect(values[4]).toBe(rows[row - 2][4]);
    }
    const made = await desk.confirm(isBlind ? { only: own.map(({ row }) => row) } : {});
    this.log.push(`  ${destination}: ${leaving.map(nameOfRequest)} in ${made.map(({ name }) => name)} ${desk.notices}`);
    return made.map((file) => ({ ...file, names: leaving.map(nameOfRequest), computer: desk.computer, desk }));
  }

  /** A request that OMEGA lacks, and that is in no file which may yet leave, goes or is shown as held. */
  async expectNothingStranded(desk, leaving) {
    if (this.isInDoubt || this.computers.some(({ isCut }) => isCut)) return;
    const taken = new Set([
      ...this.omega.created(),
      ...this.files.flatMap(({ fate, names, isUntold }) => (fate === 'waiting' || isUntold ? names : [])),
    ]);
    const stranded = desk.checked.tracked.rows.filter(
      ({ decision, request }) => decision === 'stays' && !taken.has(nameOfRequest(request)),
    );
    expect(stranded.map(({ request }) => nameOfRequest(request))).toEqual([]);
    expect(new Set(leaving.map(nameOfRequest)).size).toBe(leaving.length);
  }

  async export(desk, channel = this.chance(0.25) ? 'portal' : 'ftp') {
    for (const file of await this.leave(desk, channel)) this.files.push({ ...file, fate: 'waiting' });
  }

  fileAt(desk, fate, given) {
    return given ?? this.pick(this.files.filter((file) => file.fate === fate && this.deskFor(file) === desk));
  }

  /** Only a file whose card says nothing against it. */
  async deposit(desk, given) {
    const file = this.fileAt(desk, 'waiting', given);
    if (!file || (desk.computer.isCut && file.names.some(isShared))) return;
    const { alerts } = await desk.card(file);
    if (alerts.some(({ intent }) => intent === 'error')) return this.discard(desk, file);
    if (file.channel === 'ftp') {
      const report = await this.omega.deposit(file.name, file.bytes);
      Object.assign(file, { fate: /CROK/.test(report.name) ? 'deposited' : 'refused', isUntold: true });
      return void this.reports.push({ file, report });
    }
    file.reference = await this.omega.uploadToPortal(file.name, file.bytes).catch(() => undefined);
    if (!file.reference) return this.discard(desk, file);
    file.fate = 'deposited';
    if (this.chance(0.7)) await desk.mark(file, 'accepted', file.reference);
  }

  /** OMEGA refuses a file for a reason that the stand-in does not know. */
  async refuse(desk) {
    const file = this.fileAt(desk, 'waiting');
    if (file?.channel !== 'ftp') return;
    const report = sampleRefusal({ name: file.name, requests: file.names }, [
      { line: 2, field: 16, code: 'RG_FE_FOU_A2_028' },
    ]);
    Object.assign(file, { fate: 'refused', isUntold: true });
    this.reports.push({ file, report });
    if (this.chance(0.3)) return;
    await this.answers(desk);
    for (const next of ['edit', 'sort', 'export']) if (this.chance(0.7)) await this[next](desk);
  }

  async word(desk, file, says, fate) {
    const { file: shown } = await desk.card(file);
    const notices = await desk.mark(file, says);
    this.log.push(`  ${says} ${file.name} ${notices}`);
    expect([takesWords(shown), (await desk.file(file)).stage]).toEqual([true, says === 'neverSent' ? 'refused' : says]);
    file.fate = fate;
  }

  async discard(desk, given) {
    const file = this.fileAt(desk, 'waiting', given);
    if (file) await this.word(desk, file, 'neverSent', 'discarded');
  }

  async takeBack(desk) {
    const file = this.fileAt(desk, 'discarded');
    // Only on the computer's own requests while it is cut off: colleagues could not be told.
    if (file && !file.isForgotten && !(desk.computer.isCut && file.names.some(isShared)))
      await this.word(desk, file, 'exported', 'waiting');
  }

  async answers(desk) {
    for (const { file, report } of this.reports.filter((one) => this.deskFor(one.file) === desk && one.file.isUntold)) {
      await desk.drop(report);
      file.isUntold = false;
    }
    if (this.way === 'D' && !desk.computer.isCut) await lookForNews(desk).then(this.team.settleDown);
  }

  async nextDay() {
    setClock(addDays(today(), 1));
    await this.omega.publishNextDay();
    if (this.way === 'D') return this.team.settleDown();
    for (const desk of this.desks) if (this.way === 'C' || this.chance(0.5)) await desk.drop(this.omega.lastStatuses());
  }

  /** Someone types a request on the portal that nobody has in hand, and the next morning's statuses tell of it. */
  async portal() {
    const cells = rowOn('COUP', SHARED * 1000 + this.pick([10, 11, 12]));
    const isInHand = this.files.some(({ names }) => names.includes(nameOf(cells)));
    if (isInHand || this.isInDoubt || this.omega.created().includes(nameOf(cells))) return;
    this.omega.createOnPortal({ type: 'COUP', pce: cells[4] });
    this.wanted.set(nameOf(cells), cells);
    await this.nextDay();
  }

  /** The browser's storage is lost, and its user does as the pane says: drops the earlier files and answers on it. */
  async clearStorage(desk) {
    const { computer } = desk;
    if (computer.isCut || this.chance(0.5)) return;
    if (this.way === 'D') await lookForNews(desk);
    computer.clearStorage();
    const desks = this.desks.filter((other) => other.computer === computer);
    for (const one of desks) await one.reopen();
    // A growing sheet has it all, and so has a ledger.
    if (this.way === 'A') return;
    for (const file of this.files.filter((one) => one.computer === computer)) {
      if (file.fate === 'discarded') file.isForgotten = true;
      else if (this.way !== 'D' || file.fate === 'waiting' || file.isUntold) await desk.drop(file);
    }
    if (this.way === 'D') return;
    for (const { file, report } of this.reports)
      if (file.computer === computer && !file.isUntold) await desk.drop(report);
    if (this.way === 'C') await this.nextDay();
  }

  connect(computer) {
    Object.assign(computer, { isCut: false, network: (_address, _options, pass) => pass() });
  }

  outage({ computer }) {
    if (computer.isCut) this.connect(computer);
    else Object.assign(computer, { isCut: true, network: lostAnswer });
  }

  /** One time in two the line goes dead at the request that makes things leave: just before it, or just after. */
  mayCut({ computer }, path) {
    if (computer.isCut || this.chance(0.5)) return;
    const arrives = this.chance(0.6);
    computer.network = async (address, { method }, pass) => {
      if (method !== 'PUT' || !address.includes(path)) return pass();
      Object.assign(computer, { isCut: true, network: lostAnswer });
      this.isInDoubt = true;
      return arrives ? pass().then(lostAnswer) : lostAnswer();
    };
  }

  async send(desk) {
    if (desk.computer.isCut) return;
    this.mayCut(desk, '/deposits/');
    await this.leave(desk, 'send');
    await this.afterSending(desk);
  }

  async create(desk) {
    if (desk.computer.isCut) return;
    const point = (this.computers.indexOf(desk.computer) + 1) * 1000 + 100 + 10 * (this.log.length % 90);
    desk.user.paste(`A${valuesOf(desk.host).length + 1}`, [rowOn('CHF', point)]);
    this.mayCut(desk, '/chf/runs/');
    await this.leave(desk, 'chfCreate');
    await this.afterSending(desk);
  }

  async afterSending(desk) {
    if (!desk.computer.isCut) this.connect(desk.computer);
    await this.team.settleDown();
    // A clerk whose gateway has gone quiet turns to Export for FTP.
    if (desk.computer.isCut) {
      const before = this.files.length;
      await this.export(desk, 'ftp');
      for (const file of this.files.slice(before)) await this.deposit(desk, file);
    }
  }

  async sendFile(desk) {
    const file = this.fileAt(desk, 'waiting');
    if (file?.channel !== 'ftp' || desk.computer.isCut) return;
    await onCard(desk, file, 'sendFile');
    await this.team.settleDown();
    if (!leavesByHand(await desk.file(file))) file.fate = 'sent';
  }

  /** Deals with the files that the gateway says it never got. */
  async resolve(desk) {
    if (this.way !== 'D' || desk.computer.isCut) return;
    await desk.validate();
    for (const file of await desk.files()) {
      if (file.stage !== 'unknown' || (await desk.card(file)).title !== 'Not received by the gateway') continue;
      await onCard(desk, file, this.pick(['sendFile', 'giveUp']));
      if ((await desk.file(file)).stage === 'unknown') await onCard(desk, file, 'giveUp');
    }
    await this.team.settleDown();
  }
}

/** @jest-environment ./test/support/pane-environment.js */
// The workbook's own history. What needs megabytes of it is in cap.slow.test.ts.
import { sampleAcceptance, sampleRefusal, sampleTracking } from '../../../preview/sample-answers';
import { createWorkbook } from '../../../preview/host/workbook';
import { readDeposit } from '../../../src/export/check/read-deposit';
import { beforeRequest, failCall } from '../../excel/sheets';
import { statusOf } from '../../support/book';
import { Computer } from '../../support/desk';
import { pce, rowOn } from '../../support/replies';
import { cutOffs, decisionsOn, failingComputer, historyAt, partsIn, workbookWith } from '../../support/stores';

const withRequests = async (file) => ({ ...file, requests: (await readDeposit(file.name, file.bytes)).requests });

/** Two files on PCEs 1 and 2: the first is refused, the second accepted, and its first request is done. */
async function workedOn() {
  const desk = await new Computer().open(cutOffs(1, 2));
  const first = await withRequests((await desk.export())[0]);
  await desk.drop(sampleRefusal(first, [{ line: 2, field: 5, code: 'RG_FE_FOU_A2_028' }]));
  const second = await withRequests((await desk.export())[0]);
  const record = statusOf(second, 0, '010', { 18: '20270104', 69: 'COMPTEUR 77', 75: 'Client absent' });
  await desk.drop(sampleAcceptance(second), sampleTracking([record], '202701042300'));
  return desk;
}

function countReads(host) {
  const reads = { count: 0 };
  host.conditions.misreport = (member, value) => {
    if (member === 'CustomXmlPart.GetXml' && value.startsWith('<facts')) reads.count++;
    return value;
  };
  return reads;
}

test('it teaches a second computer all that happened, for any workbook', async () => {
  const { workbook } = await workedOn();
  const other = await new Computer().open(workbookWith(cutOffs(1, 2), workbook.xmlParts));
  await other.validate();
  expect([other.states, other.column('number')[0]]).toEqual([['Done', 'Accepted'], expect.stringMatching(/^N/)]);
  expect((await other.files()).map(({ stage }) => stage)).toEqual(['refused', 'accepted']);
  expect(await decisionsOn(other.computer, [1, 2, 3])).toEqual(['stays', 'stays', 'goes']);
});

test('it holds no PCE, name, comment or meter, nor the name of its workbook', async () => {
  const { workbook } = await workedOn();
  const text = partsIn(workbook)
    .map(({ xml }) => xml)
    .join();
  expect(text).toContain('"kind":"status"');
  const words = rowOn('COUP', 1).filter((value) => value.length > 4 && !/^(FRN|A009)/.test(value));
  for (const secret of [pce(1), pce(2), ...words, 'COMPTEUR', 'absent', workbook.name, '"cells"'])
    expect(text).not.toContain(secret);
});

test('it is only added to, and a Validate adds nothing', async () => {
  const desk = await workedOn();
  const before = partsIn(desk.workbook);
  await desk.reopen();
  await desk.validate();
  expect(partsIn(desk.workbook)).toEqual(before);
  desk.user.paste('A4', [rowOn('COUP', 3)]);
  await desk.export();
  expect(partsIn(desk.workbook)).toEqual([...before, expect.anything()]);
});

test('a computer reads each part once, and never one that it wrote', async () => {
  const { workbook, computer } = await workedOn();
  const other = new Computer();
  const counts = [];
  for (const one of [computer, other, other]) {
    const desk = await one.open(workbookWith(cutOffs(1), workbook.xmlParts));
    const reads = countReads(desk.host);
    await desk.validate();
    await desk.validate();
    counts.push(reads.count);
  }
  expect(counts).toEqual([0, 4, 0]);
});

test('a sheet’s name stays text', async () => {
  const name = ' <a>&amp; ]]> "\\ \u0001  é ✖ \ud83d';
  const desk = await new Computer().open(createWorkbook({ [name]: { rows: cutOffs(1) } }));
  await desk.export();
  const other = await new Computer().open(workbookWith(cutOffs(1), desk.workbook.xmlParts));
  expect(await other.files()).toMatchObject([{ source: { sheetName: name } }]);
});

describe.each([
  ['this computer keeps it', () => new Computer()],
  ['the browser keeps nothing', () => failingComputer()],
])('when %s', (_, newComputer) => {
  test.each([
    ['guard', 1],
    ['part', 2],
  ])('an export whose %s cannot be written still counts, and the next click writes it', async (_, nth) => {
    const desk = await newComputer().open(cutOffs(1));
    failCall(desk.host, 'CustomXmlParts.Add', 'GeneralException', nth);
    expect(await desk.click()).toHaveLength(1);
    expect(partsIn(desk.workbook)).toEqual([]);
    expect(await desk.click()).toEqual([]);
    expect(await decisionsOn(new Computer(), [1], desk.workbook.xmlParts)).toEqual(['stays']);
  });

  test('whichever call to Excel fails, a file that was offered is never made again', async () => {
    const trial = await newComputer().open(cutOffs(1));
    await trial.click();
    expect(trial.host.syncs).toBeGreaterThan(3);
    for (let last = 0; last < trial.host.syncs; last++) {
      const desk = await newComputer().open(cutOffs(1));
      // Excel answers no more, and the pane is then closed.
      desk.host.conditions.beforeCall = () => (desk.host.syncs > last ? 'GeneralException' : undefined);
      await desk.click();
      const started = desk.computer.downloads.length;
      await desk.reopen();
      const again = await desk.export();
      expect([last, started + again.length]).toEqual([last, started > 0 ? 1 : again.length]);
      expect([last, (await desk.files()).length]).toEqual([last, 1]);
    }
  });
});

describe('two co-authors', () => {
  test('who export at once, before Excel has merged their parts, lose nothing and see the double', async () => {
    const desks = [await new Computer().open(cutOffs(1, 2)), await new Computer().open(cutOffs(2, 3))];
    const files = [...(await desks[0].export()), ...(await desks[1].export())];
    const merged = desks.flatMap(({ workbook }, n) => workbook.xmlParts.map(({ id, xml }) => ({ id: n + id, xml })));
    const history = merged.filter(({ xml }) => !xml.includes('settings'));
    const desk = await desks[0].computer.open(workbookWith(cutOffs(1, 2, 3), history));
    expect([await desk.validate(), desk.decisions]).toEqual([[], ['stays', 'stays', 'stays']]);
    expect((await desk.card(files[0])).alerts).toMatchObject([{ text: expect.stringContaining(files[1].name) }]);
  });

  test('the slower makes no file, even if the other’s part comes after the sheet was read', async () => {
    const quick = await new Computer().open(cutOffs(1));
    await quick.export();
    const slow = await new Computer().open(cutOffs(1));
    const parts = partsIn(quick.workbook);
    beforeRequest(slow.host, 'namespaceUri', () => void slow.workbook.xmlParts.push(...parts), 2);
    expect([await slow.click(), slow.decisions, slow.computer.downloads]).toEqual([[], ['stays'], []]);
  });
});

describe('a part that cannot be read', () => {
  async function threeParts() {
    const desk = await new Computer().open(cutOffs());
    for (const n of [1, 2, 3]) {
      desk.user.paste(`A${n + 1}`, [rowOn('COUP', n)]);
      await desk.export();
    }
    return partsIn(desk.workbook);
  }

  test.each([
    ['edited', /"requests":1/, '"requests":2', /cannot be read/, 4],
    ['cut short', /.{20}$/, '', /cannot be read/, 4],
    ['under a damaged name', /history:1:\d+/, 'history:1:x', /cannot be read/, 4],
    ['newer', 'history:1:', 'history:2:', /newer version \(format 2\)/, 3],
    ['newer, under another kind of name', /history:1:[^"]*/, 'history:2/a', /newer version \(format 2\)/, 3],
  ])('%s, is reported before an export and left alone, and the others count', async (_, from, to, told, count) => {
    const parts = await threeParts();
    parts[1] = { ...parts[1], xml: parts[1].xml.replace(from, to) };
    const desk = await new Computer().open(workbookWith(cutOffs(1, 2, 3), parts));
    const before = partsIn(desk.workbook);
    expect([await desk.click(), desk.decisions]).toEqual([[], ['stays', 'goes', 'stays']]);
    expect(desk.plan.notes[0].text).toMatch(told);
    expect(await desk.confirm()).toHaveLength(1);
    expect([partsIn(desk.workbook).slice(0, 3), partsIn(desk.workbook).length]).toEqual([before, count]);
  });

  test('because Excel fails on it, is reported, and read at the next click', async () => {
    const desk = await new Computer().open(workbookWith(cutOffs(1), await threeParts()));
    desk.host.conditions.beforeCall = (name) => (name === 'CustomXmlPart.GetXml' ? 'GeneralException' : undefined);
    expect(await desk.validate()).toEqual([expect.stringMatching(/^Part of the history does not count/)]);
    desk.host.conditions.beforeCall = undefined;
    expect([await desk.validate(), desk.decisions]).toEqual([[], ['stays']]);
    expect((await historyAt(desk)).view().unreadable).toBeUndefined();
  });
});

import { sampleRefusal, zipped } from '../../preview/sample-answers';
import { DECLARATIONS } from '../../src/settings/declarations';
import { EXPORT } from '../../src/taskpane/workbook/wording/export';
import { FINDINGS } from '../../src/taskpane/workbook/wording/findings';
import { FILES } from '../../src/taskpane/features/export/files/wording';
import { REVIEW } from '../../src/taskpane/features/export/review/wording';
import { SETTINGS } from '../../src/taskpane/features/settings/wording';
import { SHELL } from '../../src/taskpane/kernel/wording/shell';
import { TOOLS } from '../../src/taskpane/kernel/wording/tools';
import { closeAll, openPane } from '../support/browser';
import {
  announced,
  button,
  cell,
  daysPass,
  openTab,
  openTool,
  pick,
  press,
  saveZip,
  sees,
  settled,
  violations,
} from '../support/pane';
import { pce, rowOn } from '../support/replies';
import { headerRow } from '../support/requests';

afterEach(closeAll);

const ROWS = [
  [...headerRow(), 'Agency'],
  [...rowOn('MES', 1, { pce: '1999000000001', contactPhone: '639980100' }), 'Lyon'],
  ...[2, 3, 4, 5, 6].map((n) => rowOn('RAD', n, { comment: `ring; ${'wait'.repeat(30)}` })),
];

/** Waits for the pane to wear the theme that has this background. */
const wears = (page, colour) =>
  page.waitForFunction(
    (it) =>
      getComputedStyle(document.querySelector('#root > div')).getPropertyValue('--colorNeutralBackground1') === it,
    colour,
  );

const label = (key) => DECLARATIONS.find(([name]) => name === key)[1].form.label;

test.each([
  ['light and high-contrast', 'en', { theme: 'light' }, '#ffffff'],
  ['dark', 'fr', { theme: 'dark', platform: 'mac' }, '#292929'],
])(
  'in the %s theme (%s), no state breaks an axe rule or overflows 320 px',
  async (_, language, options, background) => {
    const viewport = { width: 320, height: 720 };
    const { page, host, errors, reload } = await openPane({
      rows: ROWS,
      locale: language === 'fr' ? 'fr-FR' : 'en-US',
      viewport,
      ...options,
    });
    const say = (text) => text[language];
    const problems = [];
    const audit = async (state, shown) => {
      await shown.first().waitFor();
      const overflows = await page.evaluate(() =>
        [...document.querySelectorAll('html, [role=tabpanel]')].some((box) => box.scrollWidth > box.clientWidth),
      );
      const found = [...(await violations(page)), ...(overflows ? ['overflows'] : [])];
      problems.push(...found.map((problem) => `${state}: ${problem}`));
    };
    const text = (wording) => page.getByRole('tabpanel').getByText(say(wording));

    await audit('welcome', text(SHELL.welcome));
    await wears(page, background);
    expect(await page.getAttribute('html', 'lang')).toBe(language);
    host.conditions.beforeSync = () => 'hang';
    await button(page, say(SHELL.validate)).click();
    await audit('running', page.getByRole('progressbar', { name: say(FINDINGS.reading) }));
    host.conditions.beforeSync = undefined;
    await press(page, say(SHELL.cancel));

    await press(page, say(SHELL.exportFtp));
    await audit('errors', page.getByRole('definition'));
    await press(page, say(FINDINGS.next));
    await press(page, say(SHELL.makeReport));
    await audit('report and help', page.getByRole('region'));
    await press(page, /^(Fix all|Corriger les)/);
    host.user.type('E2', pce(1));
    host.user.select('H2');
    await audit('field help', page.getByRole('region').getByRole('listitem'));

    await press(page, say(SHELL.exportFtp));
    await audit('ready', page.getByRole('link', { name: say(EXPORT.saveZip) }));
    const zip = await saveZip(page);
    const more = [
      rowOn('RAD', 2),
      rowOn('COUP', 7),
      rowOn('RAD', 8, { cad: 'A009000001' }),
      rowOn('RAD', 9, { pce: '1' }),
    ];
    host.user.paste('A8', more);
    await press(page, say(SHELL.exportFtp));
    await press(page, /^(Make requests again|Refaire)/);
    await audit('review', page.getByRole('checkbox'));
    await reload();
    await openTab(page, say(SHELL.exports));
    await press(page, say(FILES.markAccepted));
    await audit('exports', page.getByRole('textbox'));
    host.user.deleteRows(8, 4);

    await openTab(page, say(SHELL.answers));
    const refusal = sampleRefusal({ name: zip.name, requests: zip.records }, [
      { line: 2, field: 5, code: 'RG_FE_FOU_A2_028' },
    ]);
    await pick(page, await zipped(refusal), { name: 'notes.csv', bytes: 'hello' });
    await audit('answers', text(FINDINGS.seeOmega));
    await press(page, say(FINDINGS.seeOmega));
    await audit('OMEGA’s errors', text(FINDINGS.toDealWith));

    await openTab(page, say(SHELL.followUp));
    await audit('follow-up', page.getByRole('table'));

    await openTab(page, say(SHELL.more));
    await audit('more', text(TOOLS.settingsHint));
    await openTool(page, say(TOOLS.settings));
    await page.getByLabel(say(label('quota'))).fill('many');
    await page.getByLabel(say(label('lowered'))).selectOption('RG_FE_FOU_A2_038');
    await press(page, say(SETTINGS.add));
    await audit('settings', page.locator('[aria-invalid=true]'));
    await page.getByLabel(say(label('quota'))).fill('4');
    await press(page, say(SETTINGS.apply));
    // The CRKO's own quota holds for its day.
    await daysPass(page, 1);
    await press(page, say(SHELL.exportFtp));
    await audit('split', text(REVIEW.splitTitle));
    await openTool(page, say(TOOLS.deposit));
    await pick(page, { ...zip, name: 'renamed.zip' });
    await audit('deposit', page.getByRole('heading', { level: 3 }));
    for (const [tool, role] of [
      ['setup', 'combobox'],
      ['newSheet', 'combobox'],
      ['memory', 'heading'],
      ['diagnostics', 'textbox'],
    ]) {
      await openTool(page, say(TOOLS[tool]));
      await audit(tool, page.getByRole(role));
    }
    if (options.theme === 'light') {
      await page.emulateMedia({ forcedColors: 'active', colorScheme: 'dark' });
      await wears(page, '#000000');
      for (const [tab, shown] of [
        ['findings', text(FINDINGS.toDealWith)],
        ['exports', page.getByRole('group', { name: zip.name })],
        ['answers', text(FINDINGS.seeOmega)],
        ['followUp', page.getByRole('table')],
      ]) {
        await openTab(page, say(SHELL[tab]));
        await audit(`${tab} in high contrast`, shown);
      }
    }
    expect({ problems, errors }).toEqual({ problems: [], errors: [] });
  },
  180_000,
);

test('the keyboard alone validates, walks, fixes, exports and saves', async () => {
  const { page, host } = await openPane({ rows: ROWS });
  await settled(page);
  const focused = () => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
  const keys = async (...pressed) => {
    for (const key of pressed) await page.keyboard.press(key);
    await settled(page);
  };
  const focusIs = (name) => button(page, name).and(page.locator(':focus')).waitFor();
  const tabTo = async (name, key = 'Tab') => {
    for (let stops = 0; stops < 20 && (await focused()) !== name; stops++) await keys(key);
    expect(await focused()).toBe(name);
  };

  await tabTo('Validate');
  await keys('Enter');
  expect([await announced(page), await focused()]).toEqual([
    '6 errors, 1 warning. 6 requests in “Requests”.',
    'Validate',
  ]);
  await sees(page, 'RG_FE_FOU_A2_027');
  await tabTo('Next finding');
  await keys('Enter');
  expect(await announced(page)).toMatch(/^Error\. E2 · PCE number\. .*13 digits/);

  await keys('Tab', 'End');
  await focusIs(/^Warning P2 · /);
  await keys('ArrowUp');
  await focusIs('Show 2 more');
  await keys('Home');
  await focusIs(/^Error E2 · /);
  await tabTo('Fix E2');
  await keys('Space');
  expect(cell(host, 'E2')).toBe('01999000000001');
  await focusIs(/^Error AQ3 · /);
  await tabTo('Fix all 5 like this');
  await keys('Enter');

  await tabTo('Export for FTP', 'Shift+Tab');
  await keys('Enter');
  await sees(page, 'Your file is ready');
  await tabTo('Save the ZIP');
  const [saved] = await Promise.all([page.waitForEvent('download'), keys('Enter')]);
  expect(saved.suggestedFilename()).toMatch(/^DMAS_.*\.zip$/);

  await tabTo('Exports', 'Shift+Tab');
  await keys('ArrowRight');
  await sees(page, 'Choose files');
  await keys('End');
  await sees(page, 'For your support team');
  await keys('Tab', 'Tab', 'Enter');
  await sees(page, 'Create the sheet');
  await tabTo('Back');
});

import { DEFAULT_SETTINGS, parseSettings, settingProblems } from '../../src/settings/settings';
import { changesOf, draftOf, inputOf } from '../../src/taskpane/settings/settings-draft';

const DRAFT = draftOf({ ...DEFAULT_SETTINGS, supplier: 'FRN0000009' });

test('only what the user changed is written, an emptied setting included', () => {
  const draft = { ...DRAFT, supplier: ' ', source: 'MA ', quota: '10 000' };
  expect(changesOf(DRAFT, draft, parseSettings(inputOf(draft)))).toStrictEqual({
    supplier: undefined,
    source: 'MA',
    quota: 10_000,
  });
});

test.each(['1.000', '1,000', '0', '-5', '1e3', 'many'])('a quota of %j is refused', (quota) => {
  expect(Object.keys(settingProblems(inputOf({ ...DRAFT, quota })))).toEqual(['quota']);
});

import { DEFAULT_SETTINGS, settingProblems } from '../../src/settings/settings';
import { changesOf } from '../../src/settings/draft';

const SETTINGS = { ...DEFAULT_SETTINGS, supplier: 'FRN0000009' };

test('only what the user changed is written, an emptied setting included', () => {
  expect(changesOf(SETTINGS, { supplier: ' ', source: 'MA ', batch: '0001', quota: '10 000' })).toStrictEqual({
    supplier: undefined,
    source: 'MA',
    quota: 10_000,
  });
});

test.each([...['1.000', '1,000', '0', '-5', '1e3', 'many'].map((quota) => ({ quota })), { batch: '' }])(
  '%j is refused',
  (draft) => {
    expect(Object.keys(settingProblems(changesOf(SETTINGS, draft)))).toEqual(Object.keys(draft));
  },
);

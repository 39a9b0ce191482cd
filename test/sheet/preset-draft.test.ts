// What the guided set-up proposes and asks.
import { withoutCustomerData } from '../../src/settings/preset';
import { fitsTitles, surveyColumns, tryPlan } from '../../src/sheet/preset/survey';
import { presetOf, readingAsDraft, withColumn, withGuesses, withKind, wordsToAsk } from '../../src/sheet/preset/draft';
import { EXTRACT, PRESET } from '../support/extract';

const PCE = '19990000000301';
const BLANK = { key: '', step: 'columns', name: 'x', suggested: new Set(), fixed: {}, values: {} };

/** The draft for a sheet, given as its columns, once its type is chosen. */
function propose(kind, columns) {
  const lists = Object.values(columns).map((cells) => [cells].flat());
  const height = Math.max(...lists.map(({ length }) => length));
  const rows = Array.from({ length: height }, (_, at) => lists.map((cells) => cells[at] ?? cells[0]));
  const grid = { rows: [Object.keys(columns), ...rows] };
  const plan = kind === 'mixed' ? tryPlan(grid, {}) : undefined;
  const survey = surveyColumns(grid, plan);
  return { survey, draft: withKind({ ...BLANK, ...readingAsDraft(plan, survey, { version: 1 }) }, kind, survey) };
}

const usesOf = (kind, columns) => Object.values(presetOf(propose(kind, columns).draft).columns);

// prettier-ignore
test.each([
  ['by title', 'MES', { Prénom: 'Anne', Tél: '', CP: '44000', 'Date souhaitée': '' }, ['userFirstName', 'contactPhone', 'postalCode', 'requestedDate']],
  ['by value', 'MES', { Point: PCE, Le: '04/03/2027', Joindre: '06 39 98 03 01', Offre: 'T2' }, ['pce', 'requestedDate', 'contactPhone', 'tariff']],
  ['by field name', 'MES', { pce: PCE, userName: 'Exemple' }, ['pce', 'userName']],
  ['for two fields', 'MES', { Point: PCE, 'Nom client': 'Exemple' }, ['pce', ['userName', 'contactName']]],
  ['for the type’s fields alone', 'COUP', { Point: PCE, Débiteur: 'Exemple', Action: 'Sèche', Tarif: 'T2' }, ['pce', 'contactName', 'cutOffCode', 'ignore']],
  ['for a PCE beside a SIRET', 'CHF', { SIRET: '99900000000013', Point: PCE }, ['ignore', 'pce']],
  ['for a PCE under a vague title', 'RAD', { Référence: PCE, Agence: 'Nord' }, ['pce', 'ignore']],
  ['for neither of two dates, nor a comment', 'RAD', { Du: '04/03/2027', Au: '05/03/2027', Commentaire: 'lent' }, ['ignore', 'ignore', 'ignore']],
  ['in a sheet that is partly recognised', 'mixed', { Type: 'COUP', 'N° PCE': PCE, Tél: '0639980301', Commentaire: 'lent' }, ['type', 'pce', 'contactPhone', 'ignore']],
])('columns are suggested %s', (_, kind, columns, uses) => {
  expect(usesOf(kind, columns)).toEqual(uses);
});

test('a comment column that is in use stays so, where every title is known', () => {
  expect(usesOf('mixed', { Type: 'RAD', 'N° PCE': PCE, Commentaire: 'merci' })).toEqual(['type', 'pce', 'comment']);
});

test('a field has one column, and the user’s choice outlives a change of type', () => {
  const { draft, survey } = propose('MES', { Point: PCE, Tél: '0639980301', Gardien: 'loge' });
  const changed = withKind(withColumn(draft, 'Gardien', ['contactPhone']), 'COUP', survey);
  expect(presetOf(changed).columns).toEqual({ Point: 'pce', Tél: 'ignore', Gardien: 'contactPhone' });
});

test('each unknown word is asked for once, however it is spelt and however far down', () => {
  const Segment = ['Particulier', ' PARTICULIER', ...Array(500).fill('RES'), 'Syndic'];
  const { draft, survey } = propose('MES', { Point: PCE, Segment });
  const words = wordsToAsk(withGuesses(draft, survey, {}, {}), survey);
  expect(words.map(({ word, meaning }) => [word, meaning])).toEqual([
    ['Particulier', 'RES'],
    ['Syndic', undefined],
  ]);
});

test('nothing is guessed for a legal statement, a tax or a cut-off, nor a code that the type refuses', () => {
  const guessed = (kind, columns) => {
    const { draft, survey } = propose(kind, { Point: PCE, ...columns });
    return presetOf(withGuesses(draft, survey, {}, {}));
  };
  const { fixed } = guessed('MES', { Nom: 'Exemple' });
  expect(fixed).toEqual({ type: 'MES', mailDiffers: 'N', publicInterest: 'N', historicOffer: 'N' });
  expect(guessed('COUP', { Action: 'Ferme' }).values).toEqual({});
  expect(['MES', 'OPRE'].map((kind) => guessed(kind, { Compteur: 'Gazpar' }).values)).toEqual([
    { frequency: { Gazpar: '1M' } },
    {},
  ]);
});

test('a preset fits its titles in any order and among others, but not with one missing', () => {
  const [titles] = EXTRACT;
  const sheets = [['Agence', ...titles.map((title) => title.toUpperCase()).reverse()], titles.slice(1)];
  expect(sheets.map((row) => fitsTitles(PRESET, { rows: [row] }))).toEqual([true, false]);
});

test('what could be a customer’s is kept out of browser storage', () => {
  const fixed = { ...PRESET.fixed, contactName: 'Exemple', contactPhone: '0639980301', comment: 'lent' };
  const values = { ...PRESET.values, userName: { 'M. X': 'Exemple' } };
  expect(withoutCustomerData({ ...PRESET, fixed, values })).toEqual(PRESET);
});

import { refuseIfTooLong } from '../../../src/files/xlsx/skim';

const cell = (row, more = '') => `<c r="A${row}"${more}><v>0</v></c>`;

function skim(lastRow, ...chunks) {
  const pieces = [`<dimension ref="A1:BQ${lastRow}"/>${cell(1)}`, ...chunks];
  const part = {
    unpacked: 0,
    stream: async (take) => pieces.forEach((piece) => (part.unpacked++, take(Buffer.from(piece)))),
  };
  return refuseIfTooLong(part, ['']).then(
    () => ['read', part.unpacked],
    ({ code }) => [code, part.unpacked],
  );
}

test('a sheet filled past the limit is refused there and then', async () => {
  expect(await skim(300_000, cell(210_000), cell(210_001), cell(300_000))).toEqual(['TOO_MANY_ROWS', 3]);
});

test('rows that are only formatted, or hold empty text, do not count', async () => {
  expect(await skim(1_048_576, '<c r="A500000" s="1"/>', cell(600_000, ' t="s"'))).toEqual(['read', 3]);
});

test('a sheet that announces fewer rows is not unpacked twice', async () => {
  expect(await skim(210_000, cell(210_000))).toEqual(['read', 1]);
});

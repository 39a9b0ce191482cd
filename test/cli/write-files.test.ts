import * as disk from 'node:fs/promises';
import { writeNewFiles } from '../../src/cli/files/write-files';
import { useFolder } from '../support/cli';

jest.mock('node:fs/promises', () => ({ __esModule: true, ...jest.requireActual('node:fs/promises') }));
afterEach(() => jest.restoreAllMocks());

const at = useFolder();
const failure = (code) => Object.assign(new Error(code), { code });
const parts = () => ['a', 'b'].map((name) => ({ path: at(name), content: `new ${name}` }));
const contents = async () =>
  Promise.all((await disk.readdir(at())).sort().map(async (name) => [name, await disk.readFile(at(name), 'utf8')]));

describe.each([
  ['with', () => {}],
  ['without', () => jest.spyOn(disk, 'link').mockRejectedValue(failure('EPERM'))],
])('on a disk %s hard links', (_, prepare) => {
  beforeEach(() => void prepare());

  test('writes every file and leaves nothing else', async () => {
    await writeNewFiles(parts());
    expect(await contents()).toEqual([
      ['a', 'new a'],
      ['b', 'new b'],
    ]);
  });

  test('one taken name keeps its file, and no part is written', async () => {
    await disk.writeFile(at('b'), 'old');
    await expect(writeNewFiles(parts())).rejects.toMatchObject({ code: 'FILE_EXISTS' });
    expect(await contents()).toEqual([['b', 'old']]);
  });
});

test('a disk that fills up in the second file leaves nothing', async () => {
  const { open } = disk;
  jest
    .spyOn(disk, 'open')
    .mockImplementationOnce(open)
    .mockImplementationOnce(async (...args) =>
      Object.assign(await open(...args), { sync: () => Promise.reject(failure('ENOSPC')) }),
    );
  await expect(writeNewFiles(parts())).rejects.toMatchObject({
    message: `Cannot write ${at('b')}: the disk is full. Nothing was written.`,
  });
  expect(await contents()).toEqual([]);
});

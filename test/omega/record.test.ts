import { mkdirSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import * as z from 'zod/mini';
import { withRecord } from '../../src/omega/ledger/record';
import { killWhen } from '../support/child';
import { useFolder } from '../support/cli';

const FORMAT = { name: 'notes', version: 1, entry: z.object({ n: z.int() }) };
const HEADER = '{"record":"notes","version":1}\n';

const path = useFolder();
const content = () => readFileSync(path('notes.jsonl'), 'utf8');
const use = (work, waitMs = 0) => withRecord(FORMAT, path(), work, waitMs);
const entries = () => use((record) => record.entries);

test('an entry is in the file when append resolves, and overlapping appends keep their order', async () => {
  await use(async (record) => {
    await Promise.all([1, 2, 3].map((n) => record.append({ n })));
    expect(content()).toBe(`${HEADER}{"n":1}\n{"n":2}\n{"n":3}\n`);
  });
  expect(await entries()).toEqual([{ n: 1 }, { n: 2 }, { n: 3 }]);
});

test('a crash at any byte leaves a record that opens, keeps each whole entry and can be added to', async () => {
  const whole = `${HEADER}{"n":1}\n{"n":22}\n`;
  for (let length = 0; length <= whole.length; length++) {
    const left = whole.slice(0, length);
    writeFileSync(path('notes.jsonl'), left);
    await use((record) => record.append({ n: 9 }));
    const kept = ['{"n":1}', '{"n":22}'].filter((line) => left.includes(line)).map((line) => `${line}\n`);
    expect(content()).toBe(`${HEADER}${kept.join('')}{"n":9}\n`);
  }
});

test('survives a visit to Notepad', async () => {
  writeFileSync(path('notes.jsonl'), `\ufeff${HEADER}{"n":1}\n\n`.replaceAll('\n', '\r\n'));
  expect(await entries()).toEqual([{ n: 1 }]);
});

test.each([
  [`${HEADER}{"n":\n{"n":2}\n`, 'is damaged at line 2'],
  [`${HEADER}{"n":1}\n{"n":\n`, 'is damaged at line 3'],
  [`${HEADER}{"n":"one"}`, 'is damaged at line 2'],
  ['{"n":1}\n', 'is damaged at line 1'],
  ['something else', 'is damaged at line 1'],
  ['{"record":"other","version":1}\n', 'is damaged at line 1'],
  ['{"record":"notes","version":2}\n{"m":1}\n{"m', 'comes from a newer dmas (format 2)'],
])('refuses %j and leaves it as it is', async (text, message) => {
  writeFileSync(path('notes.jsonl'), text);
  await expect(entries()).rejects.toThrow(message);
  expect(content()).toBe(text);
});

test('says so when the record cannot be kept', async () => {
  writeFileSync(path('file'), '');
  await expect(withRecord(FORMAT, path('file'), () => {})).rejects.toMatchObject({ code: 'RECORD_UNUSABLE' });
});

describe('the lock', () => {
  test('lets runs that start together take turns', async () => {
    const count = async (record) => {
      const n = record.entries.length;
      await sleep(5);
      await record.append({ n });
    };
    await Promise.all(Array.from({ length: 5 }, () => use(count, 50_000)));
    expect(await entries()).toEqual([0, 1, 2, 3, 4].map((n) => ({ n })));
  });

  test('is released when the work fails', async () => {
    await expect(use(() => Promise.reject(new Error('failed')))).rejects.toThrow('failed');
    expect(readdirSync(path('notes.jsonl.lock'))).toEqual([]);
  });

  test('holds against another process, until that one is killed', async () => {
    const args = [
      '-e',
      `const format = { name: 'notes', version: 1, entry: require('zod/mini').any() };
       require('./src/omega/ledger/record.ts').withRecord(format, process.argv[1], async (record) => {
         await record.append({ n: 1 });
         console.log('holding');
         await new Promise(() => process.stdin.resume());
       });`,
      path(),
    ];
    let meanwhile;
    await killWhen(args, {}, (kill, { stdout }) =>
      stdout.once('data', () =>
        entries()
          .catch((error) => (meanwhile = error.code))
          .finally(kill),
      ),
    );
    expect(meanwhile).toBe('RECORD_BUSY');
    expect(await entries()).toEqual([{ n: 1 }]);
  });

  test('of another machine holds until it has gone ten minutes without renewal', async () => {
    const claim = path('notes.jsonl.lock', '4242-0123456789abcdef-elsewhere.example.org');
    mkdirSync(path('notes.jsonl.lock'));
    writeFileSync(claim, '');
    await expect(entries()).rejects.toThrow('process 4242 on elsewhere.example.org');
    const longAgo = new Date(Date.now() - 11 * 60_000);
    utimesSync(claim, longAgo, longAgo);
    expect(await entries()).toEqual([]);
  });

  test('once taken over, stops its former holder from writing', async () => {
    const work = (record) => {
      rmSync(path('notes.jsonl.lock'), { recursive: true });
      return record.append({ n: 1 });
    };
    await expect(use(work)).rejects.toMatchObject({ code: 'RECORD_LOCK_LOST' });
    expect(content()).toBe(HEADER);
  });
});

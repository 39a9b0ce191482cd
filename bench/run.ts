import { deepStrictEqual, strictEqual } from 'node:assert';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import JSZip from 'jszip';
import { cachedBuild } from '../scripts/build/cache';
import { runScript } from '../scripts/run-script';
import { race, runProcess } from './measure';
import { ajvValidator, JSON_SCHEMAS, tableSchemaValidator, zodValidator } from './peers';
import { asTyped, csvOf, SAMPLE_DAY, sampleRows } from './rows';
import { workbookOf } from './workbook';

const LARGE = 100_000;
const SIZES = [10_000, LARGE];
const FAULTY_SHARES = { clean: 0, '10% faulty': 0.1 };
const ROUNDS = 11;
/** For work that takes a second or more. */
const FEW_ROUNDS = 3;

type Line = Record<string, string | number>;
const ratio = (ours: number, peer: number): number => Number((ours / peer).toFixed(2));
const rounded = (ms: number): number => Number(ms.toFixed(1));

/** Our side is the built package, as users run it. */
function productIn(folder: string) {
  const load = createRequire(path.join(folder, 'index.js'));
  const { checkSheet } = load('./sheet/check-sheet') as typeof import('../src/sheet/check-sheet');
  const { finish } = load('./base/steps') as typeof import('../src/base/steps');
  const { buildExport } = load('./export/build-export') as typeof import('../src/export/build-export');
  const { validateRows } = load('./index') as typeof import('../src/index');
  return {
    validate: (rows: (string | number)[][]) => validateRows(rows, { today: SAMPLE_DAY }),
    check: (rows: (string | number)[][]) => finish(checkSheet({ rows }, { today: SAMPLE_DAY.replaceAll('-', '') })),
    buildExport,
    command: path.join(folder, 'cli/main.js'),
  };
}
type Product = ReturnType<typeof productIn>;

/** The peers cannot read typed values, so they always get the rows in the file's spelling. */
async function inMemory({ validate, check }: Product, rows: string[][], faults: number): Promise<Line> {
  const [data, typedRows] = [rows.slice(1), asTyped(rows)];
  const [ajv, zod, tableSchema] = [ajvValidator(), zodValidator(), tableSchemaValidator()];
  for (const { errors, warnings } of [validate(rows), validate(typedRows)])
    deepStrictEqual([errors, warnings], [faults, 0]);
  // One fault in five is another CAD, which no single field shows.
  for (const peer of [ajv, zod, tableSchema]) strictEqual(peer(data.slice(0, 1000)), faults > 0 ? 80 : 0);
  const { typed, spelt, kept, peer } = await race(
    {
      typed: () => validate(typedRows),
      spelt: () => validate(rows),
      kept: () => check(typedRows),
      peer: () => ajv(data),
    },
    ROUNDS,
  );
  // The slow peers would take minutes on the larger sheet.
  const others = { ours: () => validate(rows), zod: () => zod(data), tableSchema: () => tableSchema(data) };
  const times = data.length < LARGE && (await race(others, FEW_ROUNDS));
  const slow = times && {
    'file × zod': ratio(times.ours, times.zod),
    'file × tableschema': ratio(times.ours, times.tableSchema),
  };
  return {
    'typed ms': rounded(typed),
    'typed × Ajv': ratio(typed, peer),
    'file ms': rounded(spelt),
    'file × Ajv': ratio(spelt, peer),
    'typed, kept × Ajv': ratio(kept, peer),
    ...slow,
  };
}

async function wholeProcess({ command }: Product, csv: string, faults: number, scratch: string): Promise<Line> {
  const [schemas, file] = [path.join(scratch, 'schemas.json'), path.join(scratch, 'requests.csv')];
  writeFileSync(schemas, JSON.stringify(JSON_SCHEMAS));
  writeFileSync(file, csv);
  const status = faults > 0 ? 1 : 0;
  const peak = { ours: 0, peer: 0 };
  const { ours, peer } = await race(
    {
      ours: () => (peak.ours = runProcess([command, 'validate', file, '--today', SAMPLE_DAY], status)),
      peer: () => (peak.peer = runProcess([path.join(__dirname, 'peer-command.js'), schemas, file], status)),
    },
    FEW_ROUNDS,
  );
  return { ms: ours, '× Papa Parse with Ajv': ratio(ours, peer), 'peak MB': peak.ours, 'peer’s peak MB': peak.peer };
}

async function exporting({ check, buildExport }: Product, rows: string[][]): Promise<Line> {
  const report = check(rows);
  const [file] = (await buildExport(report)).files;
  const bytes = await (await JSZip.loadAsync(file?.bytes ?? [])).file(/\.csv$/)[0]?.async('uint8array');
  const deflate = () =>
    new JSZip().file('a.csv', bytes ?? []).generateAsync({ type: 'uint8array', compression: 'DEFLATE' });
  const { ours, peer } = await race({ ours: () => buildExport(report), peer: deflate }, FEW_ROUNDS);
  return { ms: ours, '× JSZip': ratio(ours, peer) };
}

async function withinHeap({ command }: Product, count: number, scratch: string): Promise<Line[]> {
  const rows = sampleRows(count, false);
  const inputs = { csv: csvOf(rows), xlsx: await workbookOf(rows) };
  return Object.entries(inputs).flatMap(([kind, content]) => {
    const file = path.join(scratch, `requests.${kind}`);
    writeFileSync(file, content);
    return [['validate'], ['export', '--out', mkdtempSync(path.join(scratch, 'out-'))]].map((args) => {
      const start = performance.now();
      const peak = runProcess([command, ...args, file, '--today', SAMPLE_DAY], 0);
      return { rows: count, command: `${args[0]} .${kind}`, ms: performance.now() - start, 'peak MB': peak };
    });
  });
}

/** The two sizes take turns, like peers. Ten runs on the smaller one are as exposed to noise as one on the larger. */
async function growth({ validate, check, buildExport }: Product): Promise<Line> {
  const [small, large] = [sampleRows(10_000, false), sampleRows(100_000, false)];
  const compare = async <Input>(work: (input: Input) => unknown, smaller: Input, larger: Input): Promise<number> => {
    const tenTimes = async (): Promise<void> => {
      for (let run = 0; run < 10; run++) await work(smaller);
    };
    const times = await race({ tenTimes, once: () => work(larger) }, FEW_ROUNDS);
    return ratio(times.once, times.tenTimes / 10);
  };
  return {
    validateRows: await compare(validate, small, large),
    export: await compare(buildExport, check(small), check(large)),
  };
}

function print(title: string, lines: Line[]): void {
  console.log(`\n${title}`);
  console.table(lines.map((line) => ('ms' in line ? { ...line, ms: rounded(Number(line.ms)) } : line)));
}

runScript(async () => {
  const product = productIn(await cachedBuild('lib'));
  const scratch = mkdtempSync(path.join(os.tmpdir(), 'dmas-bench-'));
  console.log(
    `Node ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0]?.model}. Ratios are our time over the peer’s.`,
  );
  try {
    const inMemoryLines: Line[] = [];
    const processLines: Line[] = [];
    for (const [data, share] of Object.entries(FAULTY_SHARES))
      for (const count of SIZES)
        inMemoryLines.push({
          rows: count,
          data,
          ...(await inMemory(product, sampleRows(count, share > 0), count * share)),
        });
    print('validateRows, on rows as people type them and in the file’s spelling', inMemoryLines);
    // Processor time leaves out child processes.
    if (process.argv.includes('--in-memory') || process.argv.includes('--cpu')) return;
    for (const [data, share] of Object.entries(FAULTY_SHARES))
      processLines.push({
        data,
        ...(await wholeProcess(product, csvOf(sampleRows(LARGE, share > 0)), LARGE * share, scratch)),
      });
    print('dmas validate on a CSV of 100,000 rows, whole process', processLines);
    print('Export of 100,000 rows after validation', [await exporting(product, sampleRows(LARGE, false))]);
    print('Time for 100,000 clean rows over the time for 10,000', [await growth(product)]);
    print('Within a 512 MB heap', [
      ...(await withinHeap(product, 100_000, scratch)),
      ...(await withinHeap(product, 200_000, scratch)),
    ]);
  } finally {
    rmSync(scratch, { recursive: true });
  }
});

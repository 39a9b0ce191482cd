// The peer of `dmas validate`: node peer-command.js SCHEMAS.json FILE.csv. Plain JavaScript, so that it starts as fast as it can.
const { readFileSync } = require('node:fs');
const Ajv = require('ajv');
const Papa = require('papaparse');

const [schemas, file] = process.argv.slice(2).map((path) => readFileSync(path, 'utf8'));
const ajv = new Ajv({ allErrors: true });
const checks = new Map(Object.entries(JSON.parse(schemas)).map(([type, schema]) => [type, ajv.compile(schema)]));
const rows = Papa.parse(file, { delimiter: ';', skipEmptyLines: true }).data;

const lines = [];
for (let index = 1; index < rows.length; index++) {
  const check = checks.get(rows[index][0]);
  if (check(rows[index])) continue;
  for (const { instancePath, message } of check.errors) lines.push(`${index + 1} ${instancePath} ${message}`);
}
console.log(lines.join('\n'));
process.exitCode = lines.length > 0 ? 1 : 0;

/** The peers get one schema for each request type, made from our layouts. They check single fields only. */
import Ajv from 'ajv';
import { Schema } from 'tableschema';
import * as z from 'zod';
import type { Kind } from '../src/validation/guide/fields';
import { DMAS_LAYOUTS, FLUX_WIDTH } from '../src/validation/guide/layouts';

/** Counts the rows that fail. */
export type Validator = (rows: readonly string[][]) => number;

interface Column {
  readonly required: boolean;
  readonly maxLength: number;
  readonly values?: readonly string[];
  readonly pattern: string;
}

const TEXT = '[^;]+';
const PATTERNS: Record<Kind, string> = {
  text: TEXT,
  code: TEXT,
  phone: TEXT,
  email: '[^\\s@;]+@[^\\s@;]+',
  pce: '\\d{14}|GI\\d{6}',
  siret: '\\d{14}',
  postalCode: '\\d{5}',
  date: '\\d{4}(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])',
  month: '\\d{4}(?:0[1-9]|1[0-2])',
  day: '0[1-9]|[12]\\d|3[01]',
  integer: '\\d+',
  amount: '\\d{1,8}(?:[.,]\\d{1,2})?',
  percent: '\\d{3}\\.\\d\\d',
};

/** An unused field is undefined. */
function byType<Built>(build: (columns: (Column | undefined)[]) => Built): Record<string, Built> {
  const entries = Object.entries(DMAS_LAYOUTS).map(([type, { slots }]) => {
    const columns = Array.from({ length: FLUX_WIDTH.DMAS }, (_, index): Column | undefined => {
      const slot = slots[index];
      if (slot === undefined) return undefined;
      const required = slot.presence === 'required';
      const pattern = `^(?:${PATTERNS[slot.kind]})${required ? '' : '?'}$`;
      return {
        required,
        maxLength: slot.length,
        pattern,
        values: slot.values && [...slot.values, ...(required ? [] : [''])],
      };
    });
    return [type, build(columns)];
  });
  return Object.fromEntries(entries);
}

function validator(checks: Record<string, (row: string[]) => boolean>): Validator {
  return (rows) => {
    let failed = 0;
    for (const row of rows) if (!checks[row[0] ?? '']?.(row)) failed++;
    return failed;
  };
}

function jsonSchema(columns: (Column | undefined)[]): object {
  const items = columns.map((column) => {
    if (column === undefined) return { const: '' };
    return column.values
      ? { enum: column.values }
      : { type: 'string', maxLength: column.maxLength, pattern: column.pattern };
  });
  return { type: 'array', items, minItems: items.length, additionalItems: false };
}

export const JSON_SCHEMAS = byType(jsonSchema);

export function ajvValidator(): Validator {
  const ajv = new Ajv({ allErrors: true });
  return validator(byType((columns) => ajv.compile(jsonSchema(columns))));
}

export function zodValidator(): Validator {
  return validator(
    byType((columns) => {
      const [first = z.never(), ...rest] = columns.map((column) => {
        if (column === undefined) return z.literal('');
        return column.values
          ? z.enum(column.values)
          : z.string().max(column.maxLength).regex(new RegExp(column.pattern));
      });
      const schema = z.tuple([first, ...rest]);
      return (row) => schema.safeParse(row).success;
    }),
  );
}

export function tableSchemaValidator(): Validator {
  return validator(
    byType((columns) => {
      const fields = columns.map((column, index) => {
        const { required = false, maxLength = 0, pattern, values } = column ?? {};
        const constraints = values
          ? { required, enum: values.filter(Boolean) }
          : { required, maxLength, ...(pattern && { pattern }) };
        return { name: `field${index + 1}`, type: 'string', constraints };
      });
      const schema = new (Schema as new (descriptor: object) => Schema)({ fields });
      return (row) => {
        try {
          return Boolean(schema.castRow(row));
        } catch {
          return false;
        }
      };
    }),
  );
}

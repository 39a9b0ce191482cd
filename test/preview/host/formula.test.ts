import { compileFormula } from '../../../preview/host/formula';

const compute = (formula) =>
  compileFormula(formula)({ row: 7, column: 28, read: ({ row, column }) => `R${row}C${column}` });

test.each([
  ['=1+2*3-(4-1)/3', 6],
  ['=-2+5', 3],
  ['="say ""A1"""&$B$3&ROW()', 'say "A1"R3C27'],
  ['=SUBSTITUTE(ADDRESS(1,COLUMN(),4),"1","")', 'AB'],
  ['=ADDRESS(2,3)', '$C$2'],
  ['=FIND("b","abB",3)', { error: '#VALUE!' }],
  ['=SEARCH("b","abB",3)', 3],
  ['=ISNUMBER(FIND("a",#REF!))', false],
  ['=IF(AND("a"="A",2<10,NOT(OR(1>2,1<>1))),LEFT("yes",LEN("a")),1/0)', 'y'],
  ['=1/0', { error: '#DIV/0!' }],
  ['=TROUVE("a","a")', { error: '#NAME?' }],
])('%s', (formula, result) => expect(compute(formula)).toEqual(result));

test.each(['=', '=1+', '=(1', '=FIND("a";"b")', '="open', '=1 2'])('refuses %s', (formula) =>
  expect(() => compute(formula)).toThrow(SyntaxError),
);

import { GridBuilder } from '../../src/files/grid-builder';
import { LIMITS } from '../../src/base/limits';

test('refuses more cells than memory would hold, though rows and columns are each within their limit', () => {
  const grid = new GridBuilder();
  const cells = Array(250).fill(1);
  const fitting = Math.floor(LIMITS.cells / cells.length);
  for (let row = 1; row <= fitting; row++) grid.add(row, cells);
  expect(() => grid.add(fitting + 1, cells)).toThrow(expect.objectContaining({ code: 'TOO_MANY_CELLS' }));
});

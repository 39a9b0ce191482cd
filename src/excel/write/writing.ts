let writesUnderWay = 0;
let writesEnded = 0;

/** A token that stays the same for as long as we write nothing, and is undefined while we do. */
export function quietSpell(): number | undefined {
  return writesUnderWay > 0 ? undefined : writesEnded;
}

/** Runs work that writes in a sheet. */
export async function whileWriting<Result>(work: () => Promise<Result>): Promise<Result> {
  writesUnderWay++;
  try {
    return await work();
  } finally {
    writesUnderWay--;
    writesEnded++;
  }
}

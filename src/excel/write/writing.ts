let writesUnderWay = 0;
let writesEnded = 0;

/** Undefined while we write to a sheet. Two equal results show that we wrote nothing between them. */
export function noWriteToken(): number | undefined {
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

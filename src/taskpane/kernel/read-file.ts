import { checkFileSize } from '../../files/size';
import { DmasError } from '../../base/error';
import { FAILURES } from './wording/failures';

/** The bytes of a picked or dropped file. One that is too large is refused before it is loaded. */
export async function readFile(file: File): Promise<Uint8Array> {
  checkFileSize(file.size);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (cause) {
    throw new DmasError('FILE_UNREADABLE', FAILURES.fileUnreadable, { cause });
  }
}

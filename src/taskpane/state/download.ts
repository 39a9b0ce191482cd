/** A file behind a Save link. A page cannot tell whether it was saved, so the link lives until it is withdrawn. */
export interface Download {
  readonly name: string;
  readonly url: string;
}

export function createDownload(name: string, parts: BlobPart[]): Download {
  const type = name.endsWith('.zip') ? 'application/zip' : 'text/csv';
  return { name, url: URL.createObjectURL(new Blob(parts, { type })) };
}

export function withdrawDownload({ url }: Download): void {
  URL.revokeObjectURL(url);
}

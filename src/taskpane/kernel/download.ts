/** A file behind a Save link. A page cannot tell whether it was saved, so the link lives until it is withdrawn. */
export interface Download {
  readonly name: string;
  readonly url: string;
}

export function createDownload(name: string, parts: BlobPart[]): Download {
  const type = name.endsWith('.zip') ? 'application/zip' : name.endsWith('.json') ? 'application/json' : 'text/csv';
  return { name, url: URL.createObjectURL(new Blob(parts, { type })) };
}

export function withdrawDownload({ url }: Download): void {
  URL.revokeObjectURL(url);
}

/** Clicks a link on the user's behalf. Some hosts ignore that, so a Save link must be on screen too. */
export function startDownload({ name, url }: Download): void {
  const link = Object.assign(document.createElement('a'), { href: url, download: name, hidden: true });
  document.body.append(link);
  link.click();
  link.remove();
}

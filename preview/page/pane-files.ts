/** Files on their way out of the pane and into it. The page sees and does only what a user of the pane would. */
import { ANSWERS_PATH } from '../controls';

export type PaneWindow = Window & typeof globalThis;

const DEPOSIT_NAME = /^(DMAS|OPRE)_.*\.zip$/i;

async function fetchBlob(address: string): Promise<Blob> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.blob();
}

/** Gives a copy of each deposit ZIP that the browser is asked to save. */
export function watchDownloads(pane: PaneWindow, onZip: (zip: Promise<File>) => void): void {
  const look = ({ target }: MouseEvent): void => {
    const link = target instanceof pane.Element ? target.closest('a') : null;
    if (link === null || !DEPOSIT_NAME.test(link.download)) return;
    const name = link.download;
    onZip(fetchBlob(link.href).then((blob) => new File([blob], name)));
  };
  pane.addEventListener('click', look, true);
}

export function addressOfAnswer(name: string): string {
  return ANSWERS_PATH + encodeURIComponent(name);
}

/** Drops the stand-in's answers of those names on the pane. False if nothing there took them. */
export async function dropAnswers(pane: PaneWindow, names: readonly string[]): Promise<boolean> {
  const dataTransfer = new pane.DataTransfer();
  for (const name of names) dataTransfer.items.add(new pane.File([await fetchBlob(addressOfAnswer(name))], name));
  const drop = new pane.DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true });
  pane.document.documentElement.dispatchEvent(drop);
  return drop.defaultPrevented;
}

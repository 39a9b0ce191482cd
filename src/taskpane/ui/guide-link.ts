import type { Language } from '../../base/wording';

/** The attributes of a link to the user guide, which is published beside the pane. */
export function guideLink(language: Language): { href: string; target: string; rel: string } {
  return { href: `help/${language}.html`, target: '_blank', rel: 'noopener' };
}

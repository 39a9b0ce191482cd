/** The ribbon of a gateway's manifest: Send comes before Export for FTP, whose markup is its model. */
import { wording, type Localised } from '../../../base/wording';

/** The name under which the pane registers the button's function. */
const SEND_FUNCTION = 'DMAS_SEND';

const TEXTS = wording({
  label: { fr: 'Envoyer', en: 'Send' },
  tip: {
    fr: 'Vérifier les demandes à envoyer, puis les transmettre à OMEGA par la passerelle.',
    en: 'Check the requests that are due, then send them to OMEGA through the gateway.',
  },
});

export function withSendButton(manifest: string): string {
  return manifest
    .replace(/ *<Control [^>]*id="Dmas\.Export">.*?<\/Control>\s*?\n/s, (control) => {
      return renamed(control).replace(/(?<=<FunctionName>)[^<]*/, SEND_FUNCTION) + control;
    })
    .replace(/ *<bt:Image id="Export\.[^>]*>\s*?\n/g, (image) => renamed(image).replace('/export-', '/send-') + image)
    .replace(stringResource('Export.Label'), (resource) => reworded(resource, TEXTS.label) + resource)
    .replace(stringResource('Export.Tip'), (resource) => reworded(resource, TEXTS.tip) + resource);
}

function stringResource(id: string): RegExp {
  return new RegExp(` *<bt:String id="${id}".*?</bt:String>\\s*?\\n`, 's');
}

function renamed(markup: string): string {
  return markup.replace(/(?<=id="(Dmas\.)?)Export/g, 'Send');
}

/** The default is English, and every override is French. */
function reworded(resource: string, { fr, en }: Localised): string {
  return renamed(resource)
    .replace(/(?<= DefaultValue=")[^"]*/, en)
    .replace(/(?<= Value=")[^"]*/g, fr);
}

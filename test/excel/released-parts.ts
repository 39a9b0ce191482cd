/** A journal's text, in the custom XML parts of release 0.1. */
export const version1Parts = (text) => [
  { id: '{91}', xml: `<piece xmlns="urn:dmas-excel:journal-pieces:7" number="0">${JSON.stringify(text)}</piece>` },
  {
    id: '{92}',
    xml: `<journal xmlns="urn:dmas-excel:journal" version="1" serial="1" save="7" pieces="1" length="${text.length}"/>`,
  },
];

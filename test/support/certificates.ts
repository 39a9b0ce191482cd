import { generate } from 'selfsigned';

// Elliptic-curve keys take milliseconds to make, where RSA keys take seconds.
const KEY = { keyType: 'ec', curve: 'P-256', algorithm: 'sha256' };

async function certificate(commonName, extensions, options = {}) {
  const made = await generate([{ name: 'commonName', value: commonName }], {
    ...KEY,
    notBeforeDate: new Date(Date.now() - 3_600_000),
    extensions,
    ...options,
  });
  return { cert: made.cert, key: made.private };
}

/**
 * A new authority, with a server and a client certificate signed by it, as PEM text:
 * `{ ca, server: { cert, key }, client: { cert, key } }`. Call it twice to get an authority that is not trusted.
 * The server's is for 127.0.0.1 and localhost, or for `serverName` alone.
 */
export async function makeCertificates({ serverName = '' } = {}) {
  const ca = await certificate('Test authority', [
    { name: 'basicConstraints', cA: true, critical: true },
    { name: 'keyUsage', keyCertSign: true, critical: true },
  ]);
  const leaf = (commonName, ...extensions) =>
    certificate(
      commonName,
      [{ name: 'basicConstraints', cA: false }, { name: 'keyUsage', digitalSignature: true }, ...extensions],
      { ca },
    );
  const altNames = serverName
    ? [{ type: 2, value: serverName }]
    : [
        { type: 7, ip: '127.0.0.1' },
        { type: 2, value: 'localhost' },
      ];
  return {
    ca: ca.cert,
    server: await leaf('Test server', { name: 'extKeyUsage', serverAuth: true }, { name: 'subjectAltName', altNames }),
    client: await leaf('Test supplier', { name: 'extKeyUsage', clientAuth: true }),
  };
}

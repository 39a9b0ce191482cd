import { generate, type CertificateExtension } from 'selfsigned';

/** As PEM text. */
export interface KeyPair {
  readonly cert: string;
  readonly key: string;
}

export interface Certificates {
  readonly ca: string;
  readonly server: KeyPair;
  readonly client: KeyPair;
}

async function certificate(commonName: string, extensions: CertificateExtension[], ca?: KeyPair): Promise<KeyPair> {
  const made = await generate([{ name: 'commonName', value: commonName }], {
    // Elliptic-curve keys take milliseconds to make, where RSA keys take seconds.
    keyType: 'ec',
    curve: 'P-256',
    algorithm: 'sha256',
    // TLS goes by the real clock, and tests set their own.
    notBeforeDate: new Date('2020-01-01'),
    notAfterDate: new Date('2049-01-01'),
    extensions,
    ca,
  });
  return { cert: made.cert, key: made.private };
}

/**
 * A new authority, with a server and a client certificate signed by it. Call it twice to get an authority that is not
 * trusted. The server's is for 127.0.0.1 and localhost, or for `serverName` alone.
 */
export async function makeCertificates({ serverName = '' } = {}): Promise<Certificates> {
  const ca = await certificate('Test authority', [
    { name: 'basicConstraints', cA: true, critical: true },
    { name: 'keyUsage', keyCertSign: true, critical: true },
  ]);
  const leaf = (commonName: string, ...extensions: CertificateExtension[]): Promise<KeyPair> =>
    certificate(
      commonName,
      [{ name: 'basicConstraints', cA: false }, { name: 'keyUsage', digitalSignature: true }, ...extensions],
      ca,
    );
  const names: CertificateExtension = {
    name: 'subjectAltName',
    altNames: serverName
      ? [{ type: 2, value: serverName }]
      : [
          { type: 7, ip: '127.0.0.1' },
          { type: 2, value: 'localhost' },
        ],
  };
  return {
    ca: ca.cert,
    server: await leaf('Test server', { name: 'extKeyUsage', serverAuth: true }, names),
    client: await leaf('Test supplier', { name: 'extKeyUsage', clientAuth: true }),
  };
}

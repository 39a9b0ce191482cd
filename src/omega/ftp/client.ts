import { Client, enterPassiveModeIPv6, FTPError, type FTPResponse } from 'basic-ftp';
import { connectForPassiveTransfer, parsePasvResponse } from 'basic-ftp/dist/transfer';

/** basic-ftp's client, changed to keep the server's explanations and to reach a server behind a NAT. */
export class FtpClient extends Client {
  /** The server's last reply, for the cases in which basic-ftp does not pass it on. */
  lastHeard = '';
  /** Whether the last data connection came to carry anything: an encrypted one does not before its handshake. */
  dataOpened = false;
  private hasExtendedMode = true;

  constructor(timeoutMs: number) {
    super(timeoutMs);
    const { ftp } = this;
    ftp.log = (message) => {
      if (message.startsWith('< ')) this.lastHeard = message.slice(2);
    };
    // A server that refuses a transfer may reset the data connection first. Its reason follows on the other one.
    const closeWithError = ftp.closeWithError.bind(ftp);
    ftp.closeWithError = (error) => {
      if (!/^(?!Timeout).*\(data socket\)$/s.test(error.message)) closeWithError(error);
    };
    this.prepareTransfer = async () => {
      const reply = await this.enterPassiveMode();
      this.dataOpened = !ftp.hasTLS;
      ftp.dataSocket?.once('secureConnect', () => (this.dataOpened = true));
      return reply;
    };
  }

  /** For a transfer that failed on its data connection: the server's own account of it, if it gives one. */
  async explain(failure: unknown): Promise<unknown> {
    if (failure instanceof FTPError || this.closed) return failure;
    return this.send('NOOP').then(
      () => failure,
      (answer: unknown) => (answer instanceof FTPError ? answer : failure),
    );
  }

  /** Undefined where the server agrees and gives no number, as some do for an empty file. */
  async sizeIfTold(name: string): Promise<number | undefined> {
    const digits = /^\d{3} +(\d+)/m.exec((await this.send(`SIZE ${name}`)).message)?.[1];
    return digits === undefined ? undefined : Number(digits);
  }

  /** Data goes to the host that we logged in to, whatever address the reply gives. */
  private async enterPassiveMode(): Promise<FTPResponse> {
    const { ftp } = this;
    if (this.hasExtendedMode) {
      try {
        return await enterPassiveModeIPv6(ftp);
      } catch (error) {
        if (this.closed) throw error;
        this.hasExtendedMode = false;
      }
    }
    const reply = await ftp.request('PASV');
    const host = ftp.socket.remoteAddress;
    if (host === undefined) throw new Error('The control connection is closed');
    await connectForPassiveTransfer(host, parsePasvResponse(reply.message).port, ftp);
    return reply;
  }
}

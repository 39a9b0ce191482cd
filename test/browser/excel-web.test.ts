// The pane on office.js's library for Excel on the web, which talks to the frame above it rather than to a native host.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import express from 'express';
import { Host } from '../../preview/host/host';
import { createWorkbook } from '../../preview/host/workbook';
import { OFFICE_JS_CDN, OFFICE_JS_FOLDER } from '../../preview/office-js';
import { serve } from '../../preview/serve';
import { closeAll, SITE } from '../support/browser';
import { sees } from '../support/pane';
import { headerRow, validRow } from '../support/requests';
import { closeLater, newVisit } from '../support/visit';

afterEach(closeAll);

const NEW_CDN = 'https://officeapis.public.onecdn.static.microsoft/1/';
/** Stands for the frame in which office.js asks whether the user trusts a host that it does not know. */
const TRUST_FRAME = `<script>onmessage = () => parent.postMessage('{"hostUserTrusted":true}', '*')</script>`;

/** Runs in the top page: frames the pane, and answers its messages as Excel on the web does. */
function frameThePane(address) {
  const context = {
    _id: 'pane',
    _appName: 8,
    _appVersion: 16,
    _appUILocale: 'en-US',
    _dataLocale: 'en-US',
    _docUrl: '',
    _clientMode: 1,
    _settings: [],
    _reason: 'inserted',
    _requirementMatrix: '{"ExcelApi":"1.9"}',
  };
  window.addEventListener('message', async ({ data, source, origin }) => {
    const request = JSON.parse(data);
    let answer =
      request._actionName === 'ContextActivationManager_getAppContextAsync' ? context : { Error: 0, Version: 1 };
    if (request._data?.DdaMethod?.DispatchId === 93) {
      const [, , , , body, , flags] = request._data.ArrayData;
      answer = { ...answer, Data: [200, [], (await window.executeOnHost(body, flags)).body] };
    }
    const response = {
      ...request,
      _origin: location.origin,
      _messageType: 1,
      _responseType: 0,
      _errorCode: 0,
      _data: answer,
    };
    source.postMessage(JSON.stringify(response), origin);
  });
  const name = JSON.stringify({
    baseFrameName: '',
    hostInfo: 'Excel|Web|16.00|en-US|||disableLogging|0',
    xdmInfo: `talk|pane|${location.href}`,
    serializerVersion: 1,
  });
  document.body.append(
    Object.assign(document.createElement('iframe'), { name, src: address, width: 350, height: 650 }),
  );
}

test.each([OFFICE_JS_CDN, NEW_CDN])(
  'starts and validates under a host that office.js does not know, served from %s',
  async (cdn) => {
    const host = new Host(createWorkbook({ Requests: { rows: [headerRow(), validRow('MES')] } }));
    const site = closeLater(await serve(express().use(express.static(SITE))));
    const excel = closeLater(
      await serve((_, response) => response.setHeader('content-type', 'text/html').end('<body>')),
    );
    const { page, requests } = await newVisit();
    await page.route(`${site.origin}/taskpane.html`, async (route) =>
      route.fulfill({
        contentType: 'text/html',
        body: readFileSync(join(SITE, 'taskpane.html'), 'utf8').replace(OFFICE_JS_CDN, cdn),
      }),
    );
    await page.route(`${cdn}**`, (route) => {
      const name = route
        .request()
        .url()
        .slice(cdn.length)
        .replace(/[?#].*/, '');
      if (name === 'AgaveErrorUX/index.html') return route.fulfill({ contentType: 'text/html', body: TRUST_FRAME });
      return existsSync(join(OFFICE_JS_FOLDER, name))
        ? route.fulfill({ path: join(OFFICE_JS_FOLDER, name) })
        : route.abort();
    });
    await page.exposeFunction('executeOnHost', (request, flags) => host.execute(request, flags));
    await page.goto(excel.origin);
    await page.evaluate(`(${frameThePane})(${JSON.stringify(`${site.origin}/taskpane.html`)})`);

    const pane = page.frameLocator('iframe');
    await pane.getByRole('button', { name: 'Validate', exact: true }).first().click();
    await sees(pane, /1 request/);
    expect(requests).toEqual(expect.arrayContaining([`${cdn}excel-web-16.00.js`, `${cdn}AgaveErrorUX/index.html`]));
  },
);

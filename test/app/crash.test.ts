// The window on the real `plib serve`, whose process is killed.
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { addressOf, commandLine } from '../support/cli.ts';
import { needProgram } from '../support/system.ts';
import { field, insert, rowOf } from './assembly-steps.ts';
import { PATIENTLY, showWorkspace } from './harness.ts';
import { BROWSERS, launchChromium } from './host.ts';

const { start } = commandLine();

test('the assembly comes back after the app is killed, and the window says when it cannot save', async (context) => {
  const browser = await launchChromium(needProgram(context, ...BROWSERS));
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENTLY.timeout);
  page.on('dialog', (dialog) => dialog.accept());
  async function launch() {
    const server = start('serve');
    onTestFinished(() => void server.kill());
    await page.goto((await addressOf(server)).href);
    await showWorkspace(page, 'Assembly');
    return server;
  }

  const server = await launch();
  await insert(page, 'ISO 7089 M10');
  await field(page, 'Z').fill('12.5');
  await page.locator('.assembly[data-autosave=done]').waitFor();
  server.kill('SIGKILL');
  await once(server, 'exit');
  await field(page, 'Z').fill('99');
  await page.getByText('The autosave failed').waitFor();

  await launch();
  await rowOf(page, 'ISO 7089 M10').click();
  expect(await field(page, 'Z').inputValue()).toBe('12.5');
});

// The desktop shell holds only what must be native. The app itself runs in a thread of its own.
import { mkdirSync } from 'node:fs';
import { app, dialog, Menu, protocol, session, type BrowserWindow } from 'electron';
import { describe } from '../../engine/fault.ts';
import { failureOf } from '../failure.ts';
import { APP_ID } from './app-id.ts';
import { startAppThread, type Breakdown } from './app-thread.ts';
import { CHANNELS, type Command } from './bridge.ts';
import { serveFiles } from './files.ts';
import { menuTemplate } from './menu.ts';
import { offerRestore } from './recovery.ts';
import { confine, confineSession, SCHEME } from './security.ts';
import { shellFolder } from './shell-folder.ts';
import { ICON, openWindow } from './window.ts';

function giveUp(reason: string): void {
  dialog.showErrorBox('PLIB Studio cannot go on', reason);
  app.exit(1);
}

/** Left alone, a failure would leave a process with no window that holds the single-instance lock. */
const fail = (error: unknown): void => giveUp(describe(failureOf(error).error));

function start(): void {
  const recover = async ({ reason, restorable }: Breakdown): Promise<void> => {
    await thread.close();
    if (!restorable) return giveUp(reason);
    if (!(await offerRestore(reason))) return app.quit();
    thread = startAppThread(onBreakdown);
    if (window.isDestroyed()) reveal();
    else window.reload();
  };
  const onBreakdown = (breakdown: Breakdown): void => void recover(breakdown).catch(fail);
  let thread = startAppThread(onBreakdown);
  protocol.handle(SCHEME, (request) => thread.handler(request));
  confineSession(session.defaultSession);

  let window: BrowserWindow = openWindow();
  const reveal = (): void => {
    if (window.isDestroyed()) window = openWindow();
    else if (window.isMinimized()) window.restore();
    window.focus();
  };
  const send = (command: Command): void => {
    if (window.isDestroyed()) reveal();
    else window.webContents.send(CHANNELS.command, command);
  };
  const forgetDrags = serveFiles(() => window);
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(send, process.platform, app.isPackaged)));
  // Linux has no defaults for these.
  app.setAboutPanelOptions({
    applicationName: app.getName(),
    applicationVersion: app.getVersion(),
    iconPath: ICON,
  });

  app.on('second-instance', reveal);
  app.on('activate', reveal);
  app.on('window-all-closed', () => {
    if (process.platform !== 'darwin') app.quit();
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    void Promise.allSettled([thread.close(), forgetDrags()]).then(() => app.exit(0));
  });
}

/** All that Electron allows only before `ready`. */
function launch(): void {
  // The single-instance lock lives in this folder, which must exist.
  const folder = shellFolder();
  mkdirSync(folder, { recursive: true });
  app.setPath('userData', folder);
  if (!app.requestSingleInstanceLock()) return app.quit();

  // An AppImage passes this switch where the system forbids the sandbox, and enableSandbox would take it away.
  if (!app.commandLine.hasSwitch('no-sandbox')) app.enableSandbox();
  // Without it there is no WebGL in a virtual machine or on a remote desktop. Only our own shaders ever run.
  app.commandLine.appendSwitch('enable-unsafe-swiftshader');
  if (process.platform === 'win32') app.setAppUserModelId(APP_ID);
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ]);
  app.on('web-contents-created', (_event, contents) => confine(contents));
  // Not awaited: Electron holds back `ready` until this module has finished.
  app.whenReady().then(start).catch(fail);
}

try {
  launch();
} catch (error) {
  fail(error);
}

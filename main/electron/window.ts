import path from 'node:path';
import { app, BrowserWindow, dialog, Menu, nativeTheme, screen } from 'electron';
import { packageRoot } from '../locations.ts';
import { textMenu } from './menu.ts';
import { HOME } from './security.ts';
import { LEAST_SIZE, recallWindow, rememberWindow } from './window-state.ts';

export const ICON = path.join(packageRoot, 'assets', 'icon.png');

function offerReload(window: BrowserWindow, reason: string): void {
  const choice = dialog.showMessageBoxSync(window, {
    type: 'error',
    message: `The window stopped working (${reason}).`,
    detail: 'Your libraries and the autosaved assembly are safe.',
    buttons: ['Reload', 'Quit'],
  });
  if (choice === 0) window.reload();
  else app.quit();
}

/** Where a page objects to closing, Electron asks nothing and keeps it open. */
function mayLoseWork(window: BrowserWindow): boolean {
  const choice = dialog.showMessageBoxSync(window, {
    type: 'warning',
    message: 'Your latest changes have not been saved.',
    detail: 'They will be lost if you close the window now.',
    buttons: ['Keep Working', 'Close Anyway'],
    defaultId: 0,
    cancelId: 0,
  });
  return choice === 1;
}

export function openWindow(): BrowserWindow {
  const stateFile = path.join(app.getPath('userData'), 'window.json');
  const screens = screen.getAllDisplays().map((display) => display.workArea);
  const { maximised, ...bounds } = recallWindow(stateFile, screens);
  const window = new BrowserWindow({
    ...bounds,
    minWidth: LEAST_SIZE.width,
    minHeight: LEAST_SIZE.height,
    title: 'PLIB Studio',
    icon: ICON,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#16191d' : '#ffffff',
    webPreferences: {
      preload: path.join(packageRoot, 'dist', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (maximised) window.maximize();
  window.on('close', () =>
    rememberWindow(stateFile, { ...window.getNormalBounds(), maximised: window.isMaximized() }),
  );
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit') offerReload(window, reason);
  });
  window.webContents.on('will-prevent-unload', (event) => {
    if (mayLoseWork(window)) event.preventDefault();
  });
  window.webContents.on('context-menu', (_event, click) => {
    const items = textMenu(click);
    if (items.length > 0) Menu.buildFromTemplate(items).popup({ window });
  });
  // A load that the user cuts short by closing the window rejects.
  window.loadURL(HOME).catch(() => undefined);
  return window;
}

// The shell's wiring, against a stand-in for Electron. The app thread behind it is the real one.
import { EventEmitter } from 'node:events';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { pack, unpack } from '../../engine/view/codec.ts';
import { recallWindow } from '../../main/electron/window-state.ts';
import { root, scratch } from '../support/system.ts';

// The shell starts once, and the tests read the calls that it made then.
vi.setConfig({ clearMocks: false });

const folder = scratch();
const paths = { temp: folder, home: folder };
const order = [];
const windows = [];
const popups = [];
const handlers = new Map();
const page = new EventEmitter();
let bridge;

const spies = (...names) => Object.fromEntries(names.map((name) => [name, vi.fn()]));
const ourFrame = { url: 'plib://app/', parent: null };
const event = (senderFrame = ourFrame) => ({ senderFrame, sender: windows[0].webContents });

class BrowserWindow extends EventEmitter {
  constructor(options) {
    super();
    const send = (channel, ...args) => page.emit(channel, {}, ...args);
    this.webContents = Object.assign(new EventEmitter(), spies('setWindowOpenHandler', 'startDrag'), {
      send,
    });
    Object.assign(this, spies('focus', 'restore', 'maximize', 'reload'), {
      options,
      loadURL: vi.fn(async () => undefined),
    });
    windows.push(this);
    electron.app.emit('web-contents-created', {}, this.webContents);
  }
  isDestroyed = () => false;
  isMinimized = () => true;
  isMaximized = () => true;
  getNormalBounds = () => ({ x: 40, y: 50, width: 1100, height: 700 });
}

const ipcMain = Object.assign(new EventEmitter(), {
  handle: (channel, handler) => handlers.set(channel, handler),
});
const electron = {
  BrowserWindow,
  ipcMain,
  app: Object.assign(new EventEmitter(), spies('enableSandbox', 'exit', 'quit', 'getName', 'getVersion'), {
    ...spies('setAboutPanelOptions', 'setAppUserModelId'),
    commandLine: spies('hasSwitch', 'appendSwitch'),
    // Electron documents that both throw where there is no such folder.
    setPath: (name, value) => statSync(value) && order.push(`setPath ${name}`) && (paths[name] = value),
    getPath: (name) => statSync(paths[name]) && paths[name],
    requestSingleInstanceLock: () => order.push('lock') > 0,
    whenReady: async () => order.push('ready'),
  }),
  protocol: { registerSchemesAsPrivileged: vi.fn(() => order.push('scheme')), handle: vi.fn() },
  session: {
    defaultSession: {
      ...spies('setPermissionRequestHandler', 'setPermissionCheckHandler', 'setSpellCheckerEnabled'),
      webRequest: spies('onBeforeRequest'),
    },
  },
  dialog: spies('showSaveDialog', 'showOpenDialog', 'showErrorBox', 'showMessageBox', 'showMessageBoxSync'),
  Menu: {
    buildFromTemplate: (items) => Object.assign(items, { popup: () => popups.push(items) }),
    setApplicationMenu: vi.fn(),
  },
  screen: { getAllDisplays: () => [{ workArea: { x: 0, y: 0, width: 1920, height: 1080 } }] },
  nativeTheme: {},
  nativeImage: { createFromPath: (file) => ({ resize: () => existsSync(file) && 'icon' }) },
  contextBridge: { exposeInMainWorld: (name, api) => (bridge = name === 'plib' && api) },
  ipcRenderer: {
    invoke: (channel, ...args) => handlers.get(channel)(event(), ...args),
    send: (channel, ...args) => ipcMain.emit(channel, event(), ...args),
    on: (channel, listener) => page.on(channel, listener),
  },
};

const fetchApp = (address, init) =>
  electron.protocol.handle.mock.calls[0][1](new Request(`plib://app${address}`, init));
const packed = (input) => ({
  method: 'POST',
  headers: { 'content-type': 'application/x-plib' },
  body: pack(input),
});
const file = { name: 'ISO 4014 M10x50.step', bytes: new TextEncoder().encode('content') };

beforeAll(async () => {
  for (const name of ['XDG_DATA_HOME', 'APPDATA', 'HOME']) vi.stubEnv(name, folder);
  vi.stubEnv('PLIB_DB', path.join(folder, 'plib.sqlite'));
  vi.stubEnv('PLIB_CACHE', path.join(folder, 'cache'));
  vi.doMock('electron', () => electron);
  await import('../../main/electron/main.ts');
  await import('../../main/electron/preload.ts');
  await vi.waitFor(() => expect(windows).toHaveLength(1));
});

afterAll(() => vi.unstubAllEnvs());

describe('start', () => {
  test('does before `ready` what Electron allows only then', () => {
    expect(order).toEqual(['setPath userData', 'lock', 'scheme', 'ready']);
    expect(electron.app.enableSandbox).toHaveBeenCalled();
    const [{ scheme, privileges }] = electron.protocol.registerSchemesAsPrivileged.mock.calls[0][0];
    expect([scheme, privileges.standard, privileges.supportFetchAPI, privileges.bypassCSP]).toEqual([
      'plib',
      true,
      true,
      undefined,
    ]);
  });

  test('opens one sandboxed window, which a second launch brings forward', () => {
    expect(windows[0].options.webPreferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
    });
    expect(windows[0].loadURL).toHaveBeenCalledWith('plib://app/');
    electron.app.emit('second-instance');
    expect([
      windows.length,
      windows[0].restore.mock.calls.length,
      windows[0].focus.mock.calls.length,
    ]).toEqual([1, 1, 1]);
  });

  test('lets the page go nowhere else, and use no device', () => {
    const { webContents } = windows[0];
    const preventDefault = vi.fn();
    webContents.emit('will-frame-navigate', { url: 'file:///dropped.zip', preventDefault });
    expect(preventDefault).toHaveBeenCalled();
    expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
    expect(electron.session.defaultSession.setPermissionCheckHandler.mock.calls[0][0](null, 'media')).toBe(
      false,
    );
  });

  test('sends menu commands to the page', () => {
    const heard = vi.fn();
    bridge.onCommand(heard);
    const items = electron.Menu.setApplicationMenu.mock.calls[0][0].flatMap((menu) => menu.submenu ?? []);
    items.find((item) => item.accelerator === 'CmdOrCtrl+E').click();
    expect(heard).toHaveBeenCalledExactlyOnceWith('export');
    const keys = items.flatMap((item) => item.accelerator ?? []);
    expect(new Set(keys).size).toBe(keys.length);
  });
});

describe('the window', () => {
  test.each([
    ['Keep Working', 0],
    ['Close Anyway', 1],
  ])('asks when the page objects to closing, and obeys %s', (label, overruled) => {
    electron.dialog.showMessageBoxSync.mockImplementationOnce((_, { buttons }) => buttons.indexOf(label));
    const preventDefault = vi.fn();
    windows[0].webContents.emit('will-prevent-unload', { preventDefault });
    expect(preventDefault).toHaveBeenCalledTimes(overruled);
  });

  test('offers the clipboard on a right click on text, and nothing elsewhere', () => {
    for (const click of [{ isEditable: true, editFlags: { canPaste: true } }, { selectionText: 'M8' }, {}])
      windows[0].webContents.emit('context-menu', {}, click);
    expect(popups.map((items) => items.map(({ role }) => role))).toEqual([
      ['cut', 'copy', 'paste', 'selectAll'],
      ['copy'],
    ]);
  });
});

describe('the app thread', () => {
  test('exports a part through the protocol handler', async () => {
    const response = await fetchApp(
      '/api/exportPart',
      packed({ part: { designation: 'ISO 7089 M10' }, format: 'step' }),
    );
    const bytes = Buffer.from(await response.arrayBuffer());
    let last;
    for (let at = 0; at < bytes.length; at += 4 + last.length)
      last = bytes.subarray(at + 4, at + 4 + bytes.readUInt32LE(at));
    expect(new TextDecoder().decode(unpack(last).result.bytes)).toMatch(
      /^ISO-10303-21;[^]*MANIFOLD_SOLID_BREP/,
    );
  });

  test('cancels the work of a request that is given up after a garbage collection', async () => {
    const channel = new BroadcastChannel('cancelled');
    const cancelled = new Promise((resolve) => (channel.onmessage = ({ data }) => resolve(data)));
    const worker = new Worker(path.join(import.meta.dirname, 'collecting-thread.ts'), { execArgv: [] });
    const { port1, port2: port } = new MessageChannel();
    const { method, headers, body } = packed({});
    worker.postMessage({ url: 'plib://app/api/libraries', method, headers, body, port }, [port]);
    port1.on('message', (message) => message instanceof Uint8Array && port1.close());
    expect(await cancelled).toBe('AbortError');
    channel.close();
    await worker.terminate();
  });

  test('carries on after the page gives up a request', async () => {
    const response = await fetchApp('/api/view', packed({ part: { designation: 'ISO 4014 M10x50' } }));
    await response.body.cancel();
    const libraries = await (await fetchApp('/api/libraries', { method: 'POST', body: '{}' })).json();
    expect(libraries[0].parts).toBeGreaterThan(0);
  });
});

describe('the bridge', () => {
  test('saves where the dialog says, and again by handle without asking', async () => {
    const target = path.join(folder, 'chosen.step');
    electron.dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath: target });
    const { handle, ...rest } = await bridge.save(file);
    expect([rest, readFileSync(target, 'utf8')]).toEqual([{ name: 'chosen.step' }, 'content']);
    await bridge.save({ ...file, bytes: new TextEncoder().encode('again') }, handle);
    expect([readFileSync(target, 'utf8'), electron.dialog.showSaveDialog.mock.calls.length]).toEqual([
      'again',
      1,
    ]);
  });

  test('takes no path for a handle or a name', async () => {
    const target = path.join(folder, 'not-chosen.step');
    electron.dialog.showSaveDialog.mockResolvedValueOnce({ canceled: true, filePath: '' });
    expect([await bridge.save(file, target), existsSync(target)]).toEqual([null, false]);
    await expect(bridge.save({ ...file, name: '../up.step' })).rejects.toThrow(/not allowed/);
  });

  test('answers our own page alone', async () => {
    for (const frame of [
      null,
      { url: 'https://plib.test/', parent: null },
      { ...ourFrame, parent: ourFrame },
    ]) {
      expect(await handlers.get('plib:save')(event(frame), file)).toEqual({ error: 'Refused.' });
    }
  });

  test('opens the file that the user picks', async () => {
    writeFileSync(path.join(folder, 'a.assembly.json'), '{}');
    electron.dialog.showOpenDialog.mockResolvedValueOnce({
      filePaths: [path.join(folder, 'a.assembly.json')],
    });
    const opened = await bridge.open(['.assembly.json']);
    expect([opened.name, String(opened.bytes)]).toEqual(['a.assembly.json', '{}']);
    expect(electron.dialog.showOpenDialog.mock.calls[0][1].filters[0].extensions).toEqual(['json']);
  });

  test('drags out a real file, which is deleted on quitting', async () => {
    bridge.drag(file);
    const [{ file: dragged, icon }] = windows[0].webContents.startDrag.mock.calls[0];
    expect([path.basename(dragged), readFileSync(dragged, 'utf8'), icon]).toEqual([
      file.name,
      'content',
      'icon',
    ]);
    electron.app.emit('will-quit', { preventDefault: vi.fn() });
    await vi.waitFor(() => expect(electron.app.exit).toHaveBeenCalledWith(0), { timeout: 20_000 });
    expect(existsSync(dragged)).toBe(false);
  });
});

test('the window returns to its place, unless that screen has gone', () => {
  windows[0].emit('close');
  const stateFile = path.join(paths.userData, 'window.json');
  const screen = { x: 0, y: 0, width: 1280, height: 720 };
  expect(recallWindow(stateFile, [screen])).toEqual({
    x: 40,
    y: 50,
    width: 1100,
    height: 700,
    maximised: true,
  });
  expect(recallWindow(stateFile, [{ ...screen, x: 3000 }])).toEqual({
    width: 1280,
    height: 720,
    maximised: false,
  });
  writeFileSync(stateFile, '{"x":');
  expect(recallWindow(stateFile, [screen]).x).toBeUndefined();
});

describe('a launch on a damaged database, by an AppImage that may not use the sandbox', () => {
  const database = path.join(folder, 'damaged.sqlite');
  let firstFolder;

  beforeAll(async () => {
    firstFolder = paths.userData;
    writeFileSync(database, 'not a database');
    vi.stubEnv('PLIB_DB', database);
    vi.resetModules();
    vi.clearAllMocks();
    electron.app.commandLine.hasSwitch.mockImplementation((name) => name === 'no-sandbox');
    electron.dialog.showMessageBox.mockResolvedValue({ response: 0 });
    for (const backup of ['package.json', 'test/fixtures/formats/1/plib.sqlite'])
      electron.dialog.showOpenDialog.mockResolvedValueOnce({ filePaths: [path.join(root, backup)] });
    await import('../../main/electron/main.ts');
    await vi.waitFor(() => expect(windows[1].reload).toHaveBeenCalled(), { timeout: 30_000 });
  });

  afterAll(async () => {
    electron.app.emit('will-quit', { preventDefault: vi.fn() });
    await vi.waitFor(() => expect(electron.app.exit).toHaveBeenCalledWith(0), { timeout: 20_000 });
  });

  test("leaves the launcher's switch, and does not share the other database's lock", () => {
    expect(electron.app.enableSandbox).not.toHaveBeenCalled();
    expect(paths.userData).not.toBe(firstFolder);
  });

  test('asks for a backup until one is good, and serves it', async () => {
    expect(electron.dialog.showMessageBox.mock.calls.map(([{ detail }]) => detail)).toEqual([
      expect.stringContaining('damaged.sqlite'),
      expect.stringContaining('package.json'),
    ]);
    const libraries = await (await fetchApp('/api/libraries', { method: 'POST', body: '{}' })).json();
    expect(libraries.map(({ id }) => id)).toContain('works');
    expect(readFileSync(`${database}.before-restore.backup`, 'utf8')).toBe('not a database');
  });
});

import type { ContextMenuParams, MenuItemConstructorOptions as Item } from 'electron';
import type { Command } from './bridge.ts';

/** What a right click offers on text. Electron has no such menu of its own. */
export function textMenu({ isEditable, selectionText, editFlags }: ContextMenuParams): Item[] {
  if (!isEditable) return selectionText ? [{ role: 'copy' }] : [];
  return [
    { role: 'cut', enabled: editFlags.canCut },
    { role: 'copy', enabled: editFlags.canCopy },
    { role: 'paste', enabled: editFlags.canPaste },
    { role: 'selectAll' },
  ];
}

export function menuTemplate(send: (command: Command) => void, platform: string, packaged: boolean): Item[] {
  const item = (label: string, command: Command, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => send(command),
  });
  const line: Item = { type: 'separator' };
  const mac = platform === 'darwin';
  const when = (wanted: boolean, ...items: Item[]): Item[] => (wanted ? items : []);
  return [
    ...when(mac, { role: 'appMenu' }),
    {
      label: '&File',
      submenu: [
        item('Find a Part', 'find', 'CmdOrCtrl+F'),
        item('Export…', 'export', 'CmdOrCtrl+E'),
        item('Import a Library…', 'import', 'CmdOrCtrl+I'),
        line,
        { role: mac ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&Assembly',
      submenu: [
        item('New', 'new-assembly', 'CmdOrCtrl+N'),
        item('Open…', 'open-assembly', 'CmdOrCtrl+O'),
        item('Save', 'save-assembly', 'CmdOrCtrl+S'),
        item('Save As…', 'save-assembly-as', 'CmdOrCtrl+Shift+S'),
        line,
        // The page takes the keys for these, so that a text field keeps its own undo.
        item('Undo Change', 'undo'),
        item('Redo Change', 'redo'),
      ],
    },
    {
      label: '&View',
      submenu: [
        item('Catalogue', 'show-catalogue', 'CmdOrCtrl+1'),
        item('Assembly', 'show-assembly', 'CmdOrCtrl+2'),
        item('Libraries', 'show-libraries', 'CmdOrCtrl+3'),
        item('Workbench', 'show-workbench', 'CmdOrCtrl+4'),
        item('Styles…', 'styles', 'CmdOrCtrl+,'),
        line,
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'togglefullscreen' },
        ...when(!packaged, line, { role: 'reload' }, { role: 'toggleDevTools' }),
      ],
    },
    ...when(mac, { role: 'windowMenu' }),
    {
      role: 'help',
      submenu: [item('Keyboard Shortcuts', 'shortcuts', 'F1'), ...when(!mac, { role: 'about' })],
    },
  ];
}

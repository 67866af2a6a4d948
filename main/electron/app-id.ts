/** Windows and Linux match a window to the installer's shortcut by this. */
export const APP_ID = 'org.plib-studio.app';

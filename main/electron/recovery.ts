import { dialog } from 'electron';
import { describe } from '../../engine/fault.ts';
import { failureOf } from '../failure.ts';
import { defaultDatabase } from '../locations.ts';

/** Asks for a backup until one is restored, since the installed app has no command line. False if the user quits. */
export async function offerRestore(reason: string): Promise<boolean> {
  const { restoreBackup } = await import('../library/librarian.ts');
  for (let detail = reason; ;) {
    const { response } = await dialog.showMessageBox({
      type: 'error',
      message: 'PLIB Studio cannot use its database.',
      detail: `${detail}\n\nA restore keeps the present file under another name.`,
      buttons: ['Restore a Backup…', 'Quit'],
      cancelId: 1,
    });
    if (response !== 0) return false;
    const [backup] = (await dialog.showOpenDialog({ properties: ['openFile'] })).filePaths;
    if (!backup) continue;
    try {
      await restoreBackup(defaultDatabase(), backup);
      return true;
    } catch (error) {
      detail = describe(failureOf(error).error);
    }
  }
}

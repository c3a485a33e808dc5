import { writeFileSync } from 'node:fs';
import type { Workspace } from '../documents/workspace.js';
import { displayPath } from '../support/text.js';
import { attachmentsFolder, type Task } from './run-context.js';

/** Attaches the files that a failed test looked at. vitest copies them, so they outlive the office. */
export async function attachEvidence(task: Task, workspace: Workspace): Promise<void> {
  const { result } = task;
  if (result?.state !== 'fail' || task.fails) return;
  for (const [name, content] of workspace.evidence) {
    const path = workspace.temporaryPath(name);
    writeFileSync(path, content());
    // vitest takes annotations only from a running test, and only a finished one is known to have failed.
    result.state = 'run';
    const annotated = task.context.annotate(`${name}, kept in ${displayPath(attachmentsFolder())}`, 'evidence', {
      path,
    });
    result.state = 'fail';
    await annotated;
  }
}

import { test as plainTest, type TestAPI } from 'vitest';
import { Office } from '../documents/office.js';
import type { Session } from '../uno/session.js';
import { attachEvidence } from './evidence.js';
import { placesFor, type Task } from './run-context.js';
import { beginSession, releaseOffice, sessionEnded, untilOfficeIsFit } from './worker-office.js';

/** Errors that say nothing about the document, and so must not satisfy a test that is expected to fail. */
const neverExpected = [
  'UsageError',
  'OfficeStartError',
  'MissingFileError',
  'ReferenceError',
  'TypeError',
  'SofficeError',
];

export function refuseWrongFailure(task: Task): void {
  if (task.result?.errors?.some((error) => neverExpected.includes(error.name ?? '') || 'misspelt' in error))
    task.fails = false;
}

const prepared = new WeakMap<Task, Session>();
const tasks = new WeakMap<Session, Task>();

/** Among concurrent tests, vitest's own idea of the current one can be wrong. */
export const taskOfSession = (session: Session): Task | undefined => tasks.get(session);

/** Gets the office ready ahead of a test, where the test's timeout does not run yet. Gives its version. */
export async function prepareOffice(task: Task): Promise<string> {
  await untilOfficeIsFit();
  const session = beginSession();
  prepared.set(task, session);
  task.context.onTestFinished(() => {
    if (!prepared.delete(task)) return;
    session.end();
    sessionEnded(session);
  });
  return session.version;
}

export const fixtureTest = plainTest.extend<{ office: Office; officeProcess: undefined }>({
  officeProcess: [
    // eslint-disable-next-line no-empty-pattern -- vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      await use(undefined);
      releaseOffice();
    },
    { scope: 'worker' },
  ],
  office: async ({ task, officeProcess }, use) => {
    void officeProcess;
    const session = prepared.get(task) ?? beginSession();
    prepared.delete(task);
    tasks.set(session, task);
    const office = new Office(session, placesFor(task), () => sessionEnded(session));
    await use(office);
    try {
      refuseWrongFailure(task);
      await attachEvidence(task, office.workspace);
    } finally {
      office.close();
    }
  },
}) as unknown as TestAPI<{ office: Office }>;

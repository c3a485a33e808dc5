import type { Untyped } from '../../uno/types.js';

/** Runs `work` with the view on a sheet, and turns the view back. */
export function withActiveSheet<T>(document: Untyped, sheet: Untyped, work: (view: Untyped) => T): T {
  const view = document.CurrentController;
  const active = view.ActiveSheet;
  if (active.Name === sheet.Name) return work(view);
  view.ActiveSheet = sheet;
  const result = work(view);
  view.ActiveSheet = active;
  return result;
}

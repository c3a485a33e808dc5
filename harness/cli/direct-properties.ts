import type { Remote } from '../uno/remote.js';
import { UnoError } from '../uno/uno-error.js';

const formatting =
  /^(Char(?!t|Transparence)|Para(?!\w*(StyleName|Numbering))|Cell(Back|Prot)|HyperLink|Ruby|DropCap|Fill|PageDescName|PageNumberOffset|BreakType|NumberingStyleName|NumberFormat|WritingMode|IsTextWrapped|RotateAngle|ShrinkToFit)|(Border2?|BorderDistance|Justify)$/;

/** Whether the object itself sets the property, rather than its style or a default. */
export function isSetDirectly({ kind, proxy }: Remote, name: string): boolean {
  if (!kind.is('beans.XPropertyState')) return false;
  // The office also calls direct what is no formatting at all, such as a run's type or a range's name.
  const isStyled = kind.is('style.CharacterProperties') && !kind.is('style.Style') && !kind.is('drawing.XShape');
  if (isStyled && !formatting.test(name)) return false;
  try {
    return proxy.getPropertyState(name) === 'DIRECT_VALUE' && (proxy[name] ?? '') !== '';
  } catch (error) {
    // Properties that come from getX() have no state.
    if (error instanceof UnoError) return false;
    throw error;
  }
}

import type { Remote } from '../uno/remote.js';
export const fontNotes = (_d: Remote): string[] => [];

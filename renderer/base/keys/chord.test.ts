import { expect, it } from 'vitest';
import { chordOf } from './chord';

it.each([
  ['a letter', { key: 'x' }, 'x'],
  ['a letter under Caps Lock', { key: 'X' }, 'x'],
  ['a shifted letter', { key: 'U', shiftKey: true }, 'Shift+U'],
  ['Ctrl', { key: 'k', ctrlKey: true }, 'Mod+K'],
  ['Cmd and Shift', { key: 'z', metaKey: true, shiftKey: true }, 'Mod+Shift+Z'],
  ['Alt, which is the menu’s', { key: 'f', altKey: true }, 'Alt+F'],
  ['a sign that needs Shift', { key: '?', shiftKey: true }, '?'],
  ['a sign that needs AltGr', { key: '[', ctrlKey: true, altKey: true }, '['],
  ['a digit that needs Shift', { key: '1', shiftKey: true }, '1'],
  ['a Cyrillic letter', { key: 'о', code: 'KeyJ' }, 'j'],
  ['a Dvorak letter', { key: 'j', code: 'KeyC' }, 'j'],
  ['the space bar', { key: ' ' }, 'Space'],
])('reads %s', (_, press, chord) => {
  expect(chordOf({ code: '', ...press }, false)).toBe(chord);
});

it('tells Ctrl from Cmd on a Mac', () => {
  expect(chordOf({ key: 'k', code: '', ctrlKey: true }, true)).toBe('Ctrl+K');
  expect(chordOf({ key: 'k', code: '', metaKey: true }, true)).toBe('Mod+K');
});

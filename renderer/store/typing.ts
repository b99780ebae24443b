import { create } from 'zustand';

/** A field that the user has opened on an item. */
export interface Typing {
  path: string;
  itemId: string;
  purpose: 'answer' | 'note';
  text: string;
}

type Field = Omit<Typing, 'text'>;

/** Kept outside the components, so that no rewrite of the plan and no change of view can lose it. */
export const useTyping = create<{ fields: Typing[] }>(() => ({ fields: [] }));

function isField(typing: Typing, { path, itemId, purpose }: Field): boolean {
  return typing.path === path && typing.itemId === itemId && typing.purpose === purpose;
}

/** Undefined while the field is closed. */
export function useTypedText(field: Field): string | undefined {
  return useTyping(({ fields }) => fields.find((typing) => isField(typing, field))?.text);
}

/** Opens the field with this text, or closes it. */
export function setTypedText(field: Field, text: string | undefined): void {
  useTyping.setState(({ fields }) => {
    const others = fields.filter((typing) => !isField(typing, field));
    return { fields: text === undefined ? others : [...others, { ...field, text }] };
  });
}

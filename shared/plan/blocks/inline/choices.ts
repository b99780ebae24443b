const CHOICE = /(?<=^|\s)(?:\[[ xX]\]|\( \)|[☐☑☒□]) ?(?:(?!\( \))[^[☐☑☒□])+/g;

/** The boxes of a line such as "Decision: [ ] Repair [ ] Sell", each with its words. None unless there are several. */
export function choicesOn(content: string): RegExpExecArray[] {
  if (!/\] .*\[|\) .*\( \)|[☐☑☒□].*[☐☑☒□]/.test(content) || content.startsWith('|')) return [];
  const choices = [...content.matchAll(CHOICE)];
  const opensLine = /^$|[:：?？][*_]*\s*$/.test(content.slice(0, choices[0]?.index));
  const haveWords = choices.every(([written]) => /[\p{L}\p{N}]/u.test(written.replace(/^\[.\]/, '')));
  return choices.length > 1 && opensLine && haveWords ? choices : [];
}

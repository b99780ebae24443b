import { expect, test } from 'vitest';
import { parsePlan } from '../index';

/** A tree in short, as `tag:variant@href(children)`. */
function sketch(nodes) {
  const one = ({ tag, variant, href, children }) =>
    `${tag}${variant ? `:${variant}` : ''}${href ? `@${href}` : ''}(${sketch(children)})`;
  return nodes.map((node) => (typeof node === 'string' ? node : one(node))).join('');
}

test.each([
  ['a ==very **big**== deal', 'p(a mark(very strong(big)) deal)'],
  ['a %%psst%% b <!-- c -->', 'p(a comment(psst) b comment(c))'],
  ['<!--\none\ntwo\n-->', 'p(comment(one\ntwo))'],
  ['%% one %%', 'p(comment(one))'],
  ['[//]: # (aside)', 'p(comment(aside))'],
  ['so $a_1 * b_2 * c$ holds', 'p(so math(a_1 * b_2 * c) holds)'],
  ['$2^n$ and $$x$$', 'p(math(2^n) and math:display(x))'],
  ['$$\na \\\\\n+ b\n$$\nafter', 'math:display(a \\\\\n+ b)p(after)'],
  ['One $2x + 3$, $(a+b)^2$ and $3$', 'p(One math(2x + 3), math((a+b)^2) and math(3))'],
  ['$5 buys $2n$ nails', 'p($5 buys math(2n) nails)'],
  ['so $`a_1 * b`$ holds', 'p(so math(a_1 * b) holds)'],
  ['Two \\(x\\) and \\( \\sin(y) \\)', 'p(Two math(x) and math(\\sin(y)))'],
  ['\\[a + b\\] or \\[E = mc^2\\]', 'p(math:display(a + b) or math:display(E = mc^2))'],
  ['\\[\n\\frac{a}{b}\n\\]\nafter', 'math:display(\\frac{a}{b})p(after)'],
  ['\\(see above\\) \\(1\\) \\[x\\] \\[2\\] \\[my\\_file\\]', 'p((see above) (1) [x] [2] [my_file])'],
  ['<img src="a b.svg" width="200">', 'p(image@a b.svg(|200))'],
  ["<IMG alt='Sales [Q1] &amp; Q2' src=c/a.png width=50% />", 'p(image@c/a.png(Sales [Q1] & Q2))'],
  [
    'See <a href="b.md?x=1&amp;y=2" target="_blank">the <b>notes</b></a>.',
    'p(See a@b.md?x=1&y=2(the strong(notes)).)',
  ],
  ['<a href="b.md"><img src="a.png" alt="A"></a>', 'p(a@b.md(image@a.png(A)))'],
  ['| A |\n| - |\n| <img src="a.png" width="40"> |', 'table(tr(th(A))tr(td(image@a.png(|40))))'],
  ['<img src="a.png" onerror="x()">', 'p(literal(<img src="a.png" onerror="x()">))'],
  ['<a name="top">Top</a>', 'p(literal(<a name="top">)Topliteral(</a>))'],
  ['`<img src="a.png">`', 'p(code(<img src="a.png">))'],
  ['```math\nx^2\n```', 'math:display(x^2)'],
  [
    'Rain[^1].\n\n[^1]: heavy\n[^b]: light',
    'p(Rainfootnote@1(1).)p(footnote:note@1(1) heavy)p(footnote:note@b(b) light)',
  ],
  ['[the *log*][L]\n\n[l]: logs/a.md', 'p(a@logs/a.md(the em(log)))p(literal([l]: logs/a.md))'],
  ['![[a.png|90]] ![[note#Part]]', 'p(image:embed@a.png(90) wikilink@note#Part(note › Part))'],
  ['[`a.md`](a.md)', 'p(a@a.md(code:label(a.md)))'],
])('%j is drawn as %j', (text, drawn) => {
  expect(sketch(parsePlan(text).intro)).toBe(drawn);
});

test.each([
  'from $5 to $10, or $5-$6, or $5/$6',
  'US$5 and AU$7, 5$ or 6$',
  'in $HOME/$USER and ${a}${b} and $(x)$(y)',
  '$5 or 6$, $5+$, $10-20$, $5 | 6$, $5から6$ and $(date)$',
  'priced $$ to $$$, or $$, $$',
  'if a == b or c == d, x==1 and y==2, ==> on ==>',
  'up 5%% and 6%%',
  'a[1] and [b][c]',
  '$$',
])('%j stays as it is', (text) => {
  expect(sketch(parsePlan(text).intro)).toBe(`p(${text})`);
});

test('code is left alone', () => {
  expect(sketch(parsePlan('`==a== $b$`\n\n    ==a== $b$').intro)).toBe('p(code(==a== $b$))pre(==a== $b$)');
});

test('a reference link follows its definition in another section', () => {
  for (const address of ['https://x.example/a', 'https://x.example/b']) {
    const { tasks } = parsePlan(`## Tasks\n\n- [ ] Read [the log][1]\n\n## Links\n\n[1]: ${address}\n`);
    expect(sketch(tasks[0].title)).toBe(`Read a@${address}(the log)`);
  }
});

import { expect, test } from 'vitest';
import { drawDiagram } from './draw';

const wordsIn = (svg) => [...svg.matchAll(/>([^<>]+)<\/(?:text|tspan)>/g)].map(([, words]) => words);
const count = (svg, pattern) => svg.match(pattern)?.length ?? 0;

test.each([
  ['graph TD; A-->B; B-->C;', ['A', 'B', 'C']],
  ['graph\nA-->B\nB[Later; named]', ['A', 'Later; named']],
  ['flowchart LR\nA("f(x) [y]") -->|yes| B{Ok?}-- no -->C', ['yes', 'no', 'f(x) [y]', 'Ok?', 'C']],
  ['graph TD\n開始 ==> Étape[(Données)]', ['開始', 'Données']],
  ['flowchart LR\nE[/text/] --> F[\\more\\]', ['text', 'more']],
  ['stateDiagram-v2\n[*] --> Idle\nIdle --> Busy\nBusy : Hard at work', ['Idle', 'Hard at work']],
])('%j says %j', async (source, words) => {
  expect(wordsIn(await drawDiagram(source)).sort()).toEqual(words.sort());
});

test('each kind of arrow has its own ends, and each shape its outline', async () => {
  const sources = ['A --- B', 'A --> B', 'A <--> B', 'A --x B', 'A --o B', 'A[/A/] --> B'];
  const drawn = await Promise.all(sources.map((line) => drawDiagram(`flowchart LR\n${line}`)));
  expect(drawn.map((svg) => count(svg, /class="marker"/g))).toEqual([0, 1, 2, 1, 1, 1]);
  expect(drawn.map((svg) => count(svg, /<polygon/g))).toEqual([0, 0, 0, 0, 0, 1]);
  expect(new Set(drawn).size).toBe(sources.length);
});

test.each([
  '---\ntitle: T\n---\n%%{init: {"theme": "dark"}}%%\ngraph TD\nsubgraph Pier\nA[Harbour]-->B\nend\nstyle A fill:#fdd',
  'graph TD\nA[Harbour]-->B:::unknown\nclick A href "https://x.example"',
  '%%{init: {"themeCSS": "@import url(https://x.example/a.css);"}}%%\ngraph TD\nHarbour',
  'sequenceDiagram\nautonumber\nparticipant Ana as Harbour\nloop Daily\nAna->>+Sam: Hello<br/>there\nend\nNote over Sam: Waits',
  'classDiagram\nclass Harbour {\n+String name\n}\nHarbour <|-- Marina',
  'erDiagram\nBoat }o--|| Harbour : "lies in"',
  'xychart-beta\ntitle "Harbour"\nx-axis [jan, feb]\nbar [1, 2]',
  'gantt\ndateFormat YYYY-MM-DD\nsection Harbour\nDredge :2026-01-05, 3d',
  'pie\n"Harbour" : 3\n"Sea" : 5',
  'mindmap\n  Harbour\n    Pier\n    Slip',
  'timeline\n2026 : Harbour',
])('%j is drawn at a size of its own, and refers to nothing outside', async (source) => {
  const svg = await drawDiagram(source);
  expect(svg).toContain('Harbour<');
  expect(svg).toMatch(/^<svg[^>]* width="[\d.]+" height="[\d.]+"/);
  expect(svg.match(/https?:[^"']*/g)).toEqual(['http://www.w3.org/2000/svg']);
});

const many = (name) => Array.from({ length: 40 }, (_, at) => `${name}${at}`).join(' & ');

test.each([
  ['graph TD\nA[one --> B', '“A[one --> B” is not understood'],
  ['---\ntitle: T\n---\ngraph TD\n%% A remark\nA -->', '“A -->” is not understood'],
  ['sequenceDiagram\nAna->>Sam: Hi\nSam replies later', '“Sam replies later” is not understood'],
  ['graph TD\nA["<script>x()</script>"]', 'HTML in labels is not rendered'],
  ['graph TD\nA@{ img: "https://x.example/a.png", label: "Pier" }', 'never fetched'],
  ['pie\n"Sea" : 1\n"Sea" : 2', /Sea/],
  [`graph TD\n${many('a')} --> ${many('b')}`, /too large.*500/],
  ['harbourmap\ntitle Year', 'no kind of diagram'],
  ['graph TD', 'empty'],
  ['', 'empty'],
])('%j is refused: %s', async (source, reason) => {
  await expect(drawDiagram(source)).rejects.toThrow(reason);
});

import { parseMermaid } from 'beautiful-mermaid';
import { expect, test } from 'vitest';
import { drawDiagram } from './draw';
import { respellFlowchart, unmasked } from './flowchart';

function edgesOf(source) {
  const { nodes, edges } = parseMermaid(respellFlowchart(source.split('\n')).join('\n'));
  const name = (id) => nodes.get(id).label;
  return unmasked(
    edges.map(({ source, target, label = '' }) => `${name(source)} -${label}> ${name(target)}`).join(', '),
  );
}

test.each([
  ['graph TD; A-->B; B-->C;', 'A -> B, B -> C'],
  ['graph\nA-->B\nB[Later; named]', 'A -> Later; named'],
  ['flowchart LR\nA("f(x) [y]") -->|yes| B{Ok?}-- no -->C', 'f(x) [y] -yes> Ok?, Ok? -no> C'],
  ['graph TD\nmy-a & b ---> c:::hot -. later .-> d', 'my-a -> c, b -> c, c -later> d'],
  ['graph TD\n開始 ==> Étape[(Données)]\nclick A href "https://x.example"', '開始 -> Données'],
])('%j has the edges %s', (source, edges) => {
  expect(edgesOf(source)).toBe(edges);
});

test.each([
  '---\ntitle: T\n---\n%%{init: {}}%%\ngraph TD\nsubgraph Pier one\nA[Harbour]-->B\nend\nstyle A fill:#fdd',
  'sequenceDiagram\nautonumber\nparticipant Ana as Harbour\nloop Daily\nAna->>+Sam: Hello<br/>there\nend\nNote over Sam: Waits',
  'stateDiagram-v2\n[*] --> Harbour\nHarbour --> Sea: sails',
  'classDiagram\nclass Harbour {\n+String name\n}\nHarbour <|-- Marina',
  'erDiagram\nHarbour ||--o{ Boat : holds',
  'erDiagram\nBoat }o--|| Harbour : "lies in"',
  'xychart-beta\ntitle "Harbour"\nx-axis [jan, feb]\nbar [1, 2]',
])('%j is drawn, and refers to nothing outside', (source) => {
  const svg = drawDiagram(source);
  expect(svg).toContain('Harbour<');
  expect(svg.match(/https?:[^"']*/g)).toEqual(['http://www.w3.org/2000/svg']);
});

test.each([
  ['graph TD\nA[one --> B', '“A[one --> B” is not understood'],
  ['graph TD\nA -->', '“A -->” is not understood'],
  ['sequenceDiagram\nAna->>Sam: Hi\nSam replies later', '“Sam replies later” is not understood'],
  ['gantt\ntitle Year', 'no “gantt” diagrams'],
  ['graph TD', 'empty'],
  ['', 'empty'],
])('%j is refused: %s', (source, reason) => {
  expect(() => drawDiagram(source)).toThrow(reason);
});

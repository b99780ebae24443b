import { common, createLowlight } from 'lowlight';
import type { ReactNode } from 'react';
import './highlight.css';

const lowlight = createLowlight(common);

type Node = ReturnType<typeof lowlight.highlight>['children'][number];

function draw(node: Node, key: number): ReactNode {
  if (node.type !== 'element') return node.type === 'text' && node.value;
  return (
    <span key={key} className={(node.properties.className as string[]).join(' ')}>
      {node.children.map(draw)}
    </span>
  );
}

export function highlight(code: string, language: string): ReactNode {
  return lowlight.registered(language) ? lowlight.highlight(language, code).children.map(draw) : code;
}

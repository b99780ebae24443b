import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LEFT_OUT } from './left-out.mjs';
import { root } from './root.mjs';

test('what is left out on other systems still exists, and nothing is left out on Linux', () => {
  for (const { on, file, title = 'test' } of LEFT_OUT) {
    expect(readFileSync(join(root, file), 'utf8'), file).toContain(title);
    expect(on).not.toContain('linux');
  }
});

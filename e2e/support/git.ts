import { execFileSync } from 'node:child_process';

export function git(cwd: string, ...commands: string[][]) {
  const identity = ['-c', 'user.name=Ana', '-c', 'user.email=ana@example.com', '-c', 'commit.gpgsign=false'];
  for (const command of commands) execFileSync('git', [...identity, ...command], { cwd, stdio: 'ignore' });
}

import { expect, readText } from './support/app';
import { test } from './support/browser';
import { SMALL_PLAN, taskBox, TODAY, workThroughSmallPlan } from './support/plans';

test('the browser door ticks, decides, copies and follows the agent', async ({
  serve,
  visit,
  tempFolder,
}) => {
  const folder = tempFolder({ [TODAY]: SMALL_PLAN });
  const page = await visit((await serve(['serve', folder])).url);
  const complaints: string[] = [];
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));

  await workThroughSmallPlan(page, folder, () => page.evaluate(() => navigator.clipboard.readText()));
  await page.reload();
  await expect(taskBox(page)).toBeChecked();
  expect(complaints).toEqual([]);
});

test('a click after the server has stopped says so, and is taken back', async ({
  serve,
  visit,
  tempFolder,
}) => {
  const folder = tempFolder({ [TODAY]: SMALL_PLAN });
  const server = await serve(['serve', folder]);
  const page = await visit(server.url);
  await expect(taskBox(page)).toBeVisible();
  expect((await server.stop()).code).toBe(0);

  await taskBox(page).click();
  await expect(page.getByText('server does not answer').first()).toBeVisible();
  await expect(taskBox(page)).not.toBeChecked();
  expect(readText(folder, TODAY)).toBe(SMALL_PLAN);
});

for (const [cause, env, said] of [
  ['no display', { DISPLAY: undefined, WAYLAND_DISPLAY: undefined }, 'there is no display'],
  ['no Electron', { ELECTRON_OVERRIDE_DIST_PATH: '/no/such/electron' }, 'Electron could not be downloaded'],
  ['a display that is dead', { DISPLAY: ':9876' }, 'Electron stopped at once'],
] as const) {
  test(`with ${cause}, plandeck says why and serves the demo`, async ({ serve, visit }) => {
    const server = await serve([], { env });
    await expect((await visit(server.url)).getByRole('checkbox').first()).toBeVisible();
    const { stdout, stderr } = await server.stop();
    expect(stderr).toContain(said);
    expect(stdout).toBe(`${server.url}\n`);
  });
}

import { expect, test } from 'vitest';
import { DARK, openWindow } from './window.js';

const MODEL = `MODULE main
VAR "<img src=x>" : {"<img src=y>", "<marquee>off"}; -- <img src=z>
SPEC AG "<img src=x>" != "<img src=y>"
`;

test('names stay text in every view', async () => {
  const workbench = await openWindow('odd.ctl', DARK, { files: { 'odd.ctl': MODEL } });
  const { preview } = workbench;
  await workbench.expectVerdict('SPEC').toMatch(/^✗/);
  await workbench.openPreview();
  await workbench.goTo('SPEC');
  const shown = preview.getByRole('tabpanel');
  await shown.getByText('<img src=').first().waitFor();
  const tabs = await preview.getByRole('tab').all();
  expect(tabs.length).toBeGreaterThan(3);
  for (const tab of tabs) {
    await tab.click();
    await expect.poll(() => shown.textContent(), { message: await tab.innerText() }).toContain('<img src=');
    expect(await preview.locator('img, marquee').count()).toBe(0);
  }
});

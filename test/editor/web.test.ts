import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { IN_A_WEB_WORKER, LIGHT, openWindow, pathOf, textsOf } from './window.js';

test('as a web extension: imports, circuits, previews, Graphviz, and a runaway check', async () => {
  const files = { '.vscode/settings.json': JSON.stringify(IN_A_WEB_WORKER) };
  const workbench = await openWindow('majority.bdd', LIGHT, { files });
  const { page, preview } = workbench;
  await workbench.expectVerdict('atleast').toBe('✓ holds');
  await workbench.expectVerdict('count').toContain('3 of 8');

  const netlist = pathOf(page, 'carry.bench');
  writeFileSync(netlist, readFileSync(netlist, 'utf8').replace('either = OR', 'either = XOR'));
  await workbench.expectVerdict('count').toBe('= 2 of 8');

  await page.keyboard.press('Control+B');
  await workbench.runOn(['carry.bench'], 'Preview Circuit');
  await textsOf(preview.locator('.node text')).toEqual(['a', 'b', 'b', 'c']);
  await page.getByRole('tab', { name: 'Cofactor Preview' }).click();
  await page.getByRole('button', { name: /^Save Diagram As/ }).click();
  await page.getByRole('option', { name: /^SVG/ }).click();
  await expect.poll(() => page.locator('.quick-input-box input').inputValue()).toMatch(/carry\.svg$/);
  await page.keyboard.press('Enter');
  await page.getByText('Saved carry.svg').first().waitFor();
  expect(readFileSync(pathOf(page, 'carry.svg'), 'utf8')).toMatch(/<svg[^]*>carry</);

  await page.getByRole('tab', { name: 'Cofactor Preview' }).click({ button: 'middle' });
  const limited = { ...IN_A_WEB_WORKER, 'cofactor.timeLimitSeconds': 4 };
  writeFileSync(pathOf(page, '.vscode/settings.json'), JSON.stringify(limited));
  await workbench.open('runaway.ctl');
  // Nothing shows when the new limit has arrived. A check that started without it is started again.
  await expect
    .poll(() =>
      workbench.goOnLink.waitFor({ timeout: 10_000 }).then(
        () => true,
        () => workbench.save(),
      ),
    )
    .toBe(true);
  await workbench.expectVerdict('INVARSPEC').toBe('? undecided: out of time');
  await workbench.goOn();
  await workbench.expectVerdict('INVARSPEC').toBe('… checking');
  const someWorkerEnds = Promise.any(page.workers().map((worker) => worker.waitForEvent('close')));
  await page.locator('.statusbar-item', { hasText: 'Cofactor:' }).click();
  await workbench.expectVerdict('INVARSPEC').toBe('? undecided: cancelled');
  await someWorkerEnds;
});

import { expect, test } from 'vitest';
import { DARK, IN_A_WEB_WORKER, LIGHT, openWindow, textsOf } from './window.js';

const viewport = { width: 900, height: 620 };

function partsOf({ page, editor }) {
  const colourOf = (name) =>
    editor
      .locator('.view-line span span', { hasText: new RegExp(`^\\s*${name}\\s*$`) })
      .first()
      .evaluate((span) => getComputedStyle(span).color, undefined, { timeout: 1000 })
      .catch(() => undefined);
  return {
    line: (text) => editor.locator('.view-line', { hasText: text }).first(),
    proposals: page.locator('.suggest-widget.visible .monaco-list-row .label-name'),
    /** The grammar cannot tell these names apart, so this also waits for the server. */
    expectOwnColours: (...names) =>
      expect
        .poll(async () => new Set((await Promise.all(names.map(colourOf))).filter(Boolean)).size)
        .toBe(names.length),
    async rename(name) {
      await page.keyboard.press('F2');
      await page.locator('.rename-box input').fill(name);
      await page.keyboard.press('Enter');
    },
  };
}

test('a model is coloured, formatted, completed, renamed, folded and outlined', async () => {
  const workbench = await openWindow('cells.ctl', { ...DARK, viewport });
  const { page } = workbench;
  const { line, proposals, expectOwnColours, rename } = partsOf(workbench);

  await expectOwnColours('bit', 'carry', 'enable', 'idle', 'counter');
  await page.keyboard.press('Control+Shift+I');
  await line('low : cell(push);').waitFor();

  await workbench.addLine('SPEC EF counter.high.');
  await textsOf(proposals).toEqual(['enable', 'bit', 'mode', 'carry']);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await workbench.screenshot('editing');
  await page.keyboard.press('Enter');
  await page.keyboard.type(' = ');
  await page.keyboard.press('Control+Space');
  await expect.poll(() => proposals.first().textContent()).toBe('idle');
  await page.keyboard.press('Enter');
  await line('SPEC EF counter.high.mode = idle').waitFor();

  await workbench.goTo('mode : {', 3);
  await rename('bit');
  await page.getByText('would be confused with the name on line 3').first().waitFor();
  await workbench.screenshot('rename-refused', '.monaco-workbench');
  await workbench.goTo('mode : {', 3);
  await rename('phase');
  await line('SPEC EF counter.high.phase = idle').waitFor();

  await workbench.goTo('MODULE cell');
  await page.keyboard.press('Control+Shift+[');
  await line('next(bit)').waitFor({ state: 'detached' });

  await page.keyboard.press('Control+Shift+O');
  await page.locator('.quick-input-list').getByText('next(bit)').waitFor();
  await workbench.screenshot('outline', '.monaco-workbench');
});

test('as a web extension: formulas are typed, and names are followed into an import', async () => {
  const files = {
    '.vscode/settings.json': JSON.stringify(IN_A_WEB_WORKER),
    'gates.bdd': '// Gates.\nlet both(p, q) = p & q\n',
    'alarm.bdd': 'import "gates.bdd" as gates\nlet armed = gates.both(night, away)\ncount armed|night\n',
  };
  const workbench = await openWindow('alarm.bdd', { ...LIGHT, viewport }, { files });
  const { page } = workbench;
  const { line, proposals, expectOwnColours, rename } = partsOf(workbench);
  await expectOwnColours('gates', 'armed', 'night');
  await page.keyboard.press('Control+Shift+I');
  await line('count armed | night').waitFor();

  // Enter ends the statement, and leaves the new variable as it was typed.
  await workbench.addLine('count night & a');
  await page.keyboard.press('Control+Space');
  await textsOf(proposals).toContain('armed');
  await page.keyboard.press('Enter');
  await page.keyboard.type('chec');
  await page.keyboard.press('Control+Space');
  await textsOf(proposals).toEqual(['check', 'check … == …', 'check … |= …']);
  await workbench.screenshot('snippets');
  await proposals.nth(1).click();
  await line('check p == q').waitFor();
  await line(/^count\snight\s&\sa$/).waitFor();
  await page.keyboard.press('Escape');

  await workbench.goTo('let armed', 'let armed = gates.b'.length);
  await workbench.runCommand('Peek References');
  await page.getByText('References (2)').waitFor();
  await workbench.screenshot('references');
  await page.keyboard.press('Escape');
  await rename('pair');
  await line('gates.pair(night, away)').waitFor();
  await page.keyboard.press('F12');
  await line('let pair(p, q)').waitFor();
});

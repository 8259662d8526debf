import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DARK, LIGHT, openWindow, pathOf } from './window.js';

const WEATHER = `// What follows from what
var rain, wet, slippery

check rain -> wet, wet -> slipery |= slippery // so far
check sat wet & depth > 3
check !(rain & wet) == !rain & !wet
`;

const PRINTER = `MODULE main
VAR
  state : {idle, busy};
  done : boolean;
  jammed : boolean;
ASSIGN
  jammed := FALSE;
  next(state) := case
    state = idle : busy; -- at once
    done         : idle;
  esac;

SPEC AG AF state = idle
SPEC AG (jammed -> AF done)
`;

/** Applies a fix to the line with `place`, waits for `result` in the text, and saves. */
async function mend(workbench, place: string, title: string, result: string) {
  await workbench.goTo(place);
  await workbench.quickFix(title);
  await workbench.editor.locator('.view-line', { hasText: result }).first().waitFor();
  await workbench.save();
}

const savedText = ({ page }, name) => expect.poll(() => readFileSync(pathOf(page, name), 'utf8'));

test('formulas are mended by a spelling, a declaration, an assumption and a changed operator', async () => {
  const workbench = await openWindow('weather.bdd', LIGHT, { files: { 'weather.bdd': WEATHER } });
  await mend(workbench, 'slipery', 'Change to `slippery`', 'wet -> slippery');
  await mend(workbench, 'depth', 'Declare `depth: 0..4`', 'depth: 0..4');
  await workbench.expectVerdict('so far').toMatch(/^✗/);
  await mend(workbench, 'so far', 'Make it hold: assume `rain`', 'slippery, rain');
  await workbench.expectVerdict('so far').toMatch(/^✓/);
  await mend(workbench, '==', 'change `&` to `|` at 6:30', '!rain | !wet');
  await workbench.expectVerdict('==').toMatch(/^✓/);
  await savedText(workbench, 'weather.bdd').toBe(
    WEATHER.replace('wet, slippery', '$&, depth: 0..4')
      .replace('slipery', 'slippery, rain')
      .replace('!rain & !wet', '!rain | !wet'),
  );
});

test('a model is mended by an arm and a fairness constraint, and a trivial verdict is marked', async () => {
  const workbench = await openWindow('printer.ctl', DARK, { files: { 'printer.ctl': PRINTER } });
  const { page } = workbench;
  await mend(workbench, 'case', 'Add the arm `TRUE : state;`', 'TRUE         : state;');
  await workbench.expectVerdict('AG AF').toMatch(/^✗/);

  await workbench.goTo('AG (jammed', 'SPEC AG (jammed -> A'.length);
  expect(await workbench.hover('never tested')).toContain('`jammed` is never true in a reachable state');
  await workbench.expectVerdict('AG (jammed').toMatch(/^✓/);

  await workbench.goTo('AG AF');
  await workbench.showQuickFixes('FAIRNESS done');
  await workbench.screenshot('quick-fix');
  await page.keyboard.press('Escape');
  await mend(workbench, 'AG AF', 'Make it hold: add `FAIRNESS done`', 'FAIRNESS done');
  await workbench.expectVerdict('AG AF').toMatch(/^✓/);
  await savedText(workbench, 'printer.ctl').toBe(
    PRINTER.replace('  esac;\n', '    TRUE         : state;\n$&FAIRNESS done\n'),
  );
});

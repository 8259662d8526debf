import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DARK, HIGH_CONTRAST, LIGHT, openWindow, textsOf } from './window.js';

const HALF_WINDOW = { width: 820, height: 760 };

const LIFT = `-- A lift that may never get to the top.
MODULE main
IVAR hold : boolean;
VAR
  floor  : 1..3;
  doors  : {open, shut};
  called : boolean;
FROZENVAR alarm : boolean;
DEFINE top := floor = 3;
INIT floor = 1 & doors = open & !called & !alarm
ASSIGN
  next(floor) := case
    doors = open   : floor;
    called & !hold : min(floor + 1, 3);
    TRUE           : 1;
  esac;
  next(doors) := case
    doors = open : shut;
    TRUE         : open;
  esac;
  next(called) := !top;
FAIRNESS floor = 2
FAIRNESS floor = 1

SPEC AG (called -> AF top)
`;

const TIMER = `MODULE main
VAR ticks : 0..9999; odd : boolean;
ASSIGN init(ticks) := 0; next(ticks) := (ticks + 1) mod 10000;
ASSIGN odd := ticks mod 2 = 1;
INVARSPEC odd -> ticks < 9999
`;

const GATES = `import "carry.bench" as m
import "hasty.blif" as h

let both(p, q) = p & q
check both(a | c, b) == both(a, b) | d & e
check m.both == h(m.in).carry
`;

/** The parts of the tab that is in front. */
function partsOf({ preview }) {
  const panel = preview.getByRole('tabpanel');
  const rows = panel.getByRole('treeitem');
  const read = (items) =>
    items.map((item) => ['.result', '.formula'].map((part) => item.querySelector(part).textContent).join(' '));
  return {
    panel,
    rows,
    run: panel.locator('.windowed'),
    press: (name) => panel.getByRole('button', { name, exact: true }).click(),
    expectHeading: (text) => panel.getByRole('heading', { name: text, exact: true }).waitFor(),
    expectTree: () => expect.poll(() => rows.evaluateAll(read)),
  };
}

async function openFailure(file, property, options, files) {
  const workbench = await openWindow(file, options, { files });
  await workbench.expectVerdict(property).toMatch(/^✗/);
  await workbench.goTo(property);
  await workbench.openPreview();
  return { workbench, ...partsOf(workbench) };
}

test('a lasso: its three pictures, why the property fails, and each state in the source', async () => {
  const opened = await openFailure('tower.ctl', 'SPEC', LIGHT, { 'tower.ctl': LIFT });
  const { workbench, panel, rows, run, press, expectHeading, expectTree } = opened;
  const { page } = workbench;
  const expectNote = (line) => workbench.expectVerdict(line);
  await expectHeading('Why, in state 2');
  await expectTree().toEqual([
    'FALSE AG (called -> AF top)',
    'FALSE called -> AF top',
    'TRUE called',
    'FALSE AF top',
    'FALSE top',
  ]);
  await textsOf(run.locator('thead th')).toEqual(['state', 'floor', 'doors', 'called', 'inhold']);
  await textsOf(run.locator('td[aria-selected="true"] .changed')).toEqual(['shut', 'TRUE']);
  await textsOf(run.locator('td[aria-selected="true"] .deciding')).toEqual(['1', 'TRUE']);
  await expectNote(': floor;').toBe('◀ fired');
  await expectNote('called & !hold').toBe('◀ fires next');
  await expectNote('next(floor)').toBe('next(floor) = 2');
  await workbench.screenshot('run-table');

  await panel.getByRole('button', { name: /^1 constant/ }).click();
  await textsOf(run.locator('thead th')).toContain('alarm');
  await run.press('ArrowDown');
  await expectHeading('Why, in state 3');
  await expectNote('1..3').toBe('floor = 2');
  await expectNote('called & !hold').toBe('◀ fired');
  await expectNote('FAIRNESS floor = 2').toBe('met here');

  // A row that is picked has the marks to itself.
  await rows.first().press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await textsOf(run.locator('.deciding')).toEqual(['TRUE']);
  await press('Back to the verdict');
  await press('Waveform');
  await textsOf(run.locator('tbody tr', { hasText: 'floor' }).locator('.bus title')).toEqual(['1', '2', '1']);
  await workbench.screenshot('run-waveform');
  await press('Lasso');
  await run.getByText('doors = shut').first().click();
  await expectHeading('Why, in state 2');
  await press('The state before');
  await expectHeading('Why, in state 1');
  await expectTree().toContain('FALSE called');

  // The page is thrown away while it is hidden.
  await workbench.runCommand('New Untitled Text File');
  await expectNote('1..3').toBe('');
  await page.getByRole('tab', { name: 'Cofactor Preview' }).click();
  await expectHeading('Why, in state 1');
  await panel.getByRole('button', { name: 'Lasso', pressed: true }).waitFor();
  await panel.getByRole('button', { name: /^1 constant/, expanded: true }).waitFor();
  await expectNote('1..3').toBe('floor = 1');
  await page.setViewportSize(HALF_WINDOW);
  await workbench.screenshot('run-lasso-narrow');

  await workbench.addLine('-- edited');
  await expectNote('1..3').toBe('');
});

test('each picture of 10,000 states draws only what is in sight, wherever it is scrolled to', async () => {
  const files = { 'timer.smv': TIMER, 'vending.ctl': readFileSync('examples/vending-machine.ctl', 'utf8') };
  const { workbench, run, press, expectHeading, expectTree } = await openFailure('timer.smv', 'INVARSPEC', DARK, files);
  await expectHeading('Why, in state 10,000');
  await expectTree().toEqual(['FALSE odd -> ticks < 9999', 'TRUE odd', 'FALSE ticks < 9999']);

  /** Goes through the run in 50 frames. Each time: how much is drawn, and the numbers that show in the middle. */
  const scrollThrough = async (element) => {
    const frames = [];
    for (let i = 1; i < 50; i++) {
      element.scrollTo((element.scrollWidth * i) / 50, (element.scrollHeight * i) / 50);
      await new Promise(requestAnimationFrame);
      const view = element.getBoundingClientRect();
      const isInSight = ({ left, top }) => left > view.left && left < view.right && top > view.top && top < view.bottom;
      const shown = [...element.querySelectorAll('tbody :is(.value, text)')]
        .filter((label) => isInSight(label.getBoundingClientRect()))
        .map((label) => Number(label.textContent.replace('ticks = ', '')));
      frames.push({ size: element.querySelectorAll('*').length, isRight: shown.includes(200 * i + 2) });
    }
    return frames;
  };
  for (const picture of ['Table', 'Lasso', 'Waveform']) {
    await press(picture);
    const frames = await run.evaluate(scrollThrough);
    expect(
      frames.filter(({ size, isRight }) => size > 1000 || !isRight),
      picture,
    ).toEqual([]);
  }
  await press('Fit');
  await run.locator('.blur').first().waitFor();
  expect(await run.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  await workbench.screenshot('run-long');
  await run.press('Home');
  await run.press('PageDown');
  await expectTree().toEqual(['TRUE odd -> ticks < 9999', 'FALSE odd', 'TRUE ticks < 9999']);
  await workbench.expectVerdict('VAR ticks').toBe('ticks = 10, odd = FALSE');

  await press('Table');
  await workbench.goTo('');
  await workbench.page.keyboard.press('Control+B');
  await workbench.open('vending.ctl');
  await workbench.goTo('AF drink');
  await textsOf(run.locator('thead th')).toEqual(['#', 'state', 'labels']);
  await textsOf(run.locator('td[aria-selected="true"]')).toEqual(['choosing', '{paid}']);
  await workbench.expectVerdict('choosing {paid}').toBe('◀ here');
  await workbench.screenshot('run-kripke');
});

test('a failed equivalence: both sides, and the variables that do not matter', async () => {
  const files = { 'gates.bdd': GATES };
  const { workbench, panel, rows, expectTree } = await openFailure('gates.bdd', 'check both', HIGH_CONTRAST, files);
  const [matter, doNot] = [0, 1].map((i) => panel.locator('dd').nth(i).locator('.value'));
  await workbench.selectTab('Why');
  await textsOf(matter).toEqual(['a = false', 'c = false', 'd = true', 'e = true']);
  await textsOf(doNot).toEqual(['b = false']);
  await textsOf(panel.locator('.cause .formula')).toEqual([
    ...['both(a | c, b)', 'p', 'a', 'c'],
    ...['both(a, b) | d & e', 'd & e', 'd', 'e'],
  ]);
  await workbench.screenshot('equivalence');
  await workbench.page.setViewportSize(HALF_WINDOW);
  await workbench.screenshot('equivalence-narrow');
  await rows.first().press('ArrowLeft');
  await textsOf(rows.first().locator('.variables .value')).toEqual(['a = false', 'c = false']);

  await workbench.goTo('check m');
  await expectTree().toEqual(['false m.both', 'true h(m.in).carry']);
  await textsOf(matter).toEqual(['m.a = true', 'm.b = false', 'm.c = true']);
});

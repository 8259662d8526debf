import { describe, expect, test } from 'vitest';
import { ModelChecker } from '../../../server/src/checker/models/model-checker.js';
import { main, modelOf } from '../../language/ctl/support.js';

const VARIABLES = 'VAR x : 0..2; y : 0..4; a : array 0..1 of 0..1;';
const checkerOf = (body) => new ModelChecker(modelOf(main(`${VARIABLES} ${body}`)), { memoryMegabytes: 64 });

// NuSMV 2.7.0 accepts and rejects the same models, and counts the same states.
describe('one constraint excuses a fault in another', () => {
  test.each([
    ['ASSIGN init(x) := 1; init(y) := case x = 1 : 1; esac; next(x) := x; next(y) := y;', '4'],
    ['INIT y = 4 / x INIT x > 0 TRANS next(x) = x & next(y) = y', '8'],
    ['INVAR x != 0 ASSIGN y := 4 / x;', '8'],
    ['ASSIGN x := {0, 1}; y := a[x];', '8'],
    ['INVAR x > 0 INVAR y = 4 mod x', '8'],
    ['DEFINE step := x != 0 & next(y) = 4 / x; INIT y = 4 TRANS step', '24'],
  ])('in %s', (body, reachable) => {
    const checker = checkerOf(body);
    expect(checker.faults()).toEqual([]);
    expect(checker.stateSpace().reachable).toBe(reachable);
  });

  test.each([
    ['INVAR x != 0 ASSIGN init(y) := 4 / x;', 'division-by-zero'],
    ['INIT x != 0 INVAR y = 4 / x', 'division-by-zero'],
    ['INVAR x != 0 ASSIGN next(y) := 4 / x;', 'division-by-zero'],
    ['TRANS x != 0 TRANS next(y) = 4 / x', 'division-by-zero'],
    ['TRANS y < 4 & (x != 0 & next(y) = 4 / x)', 'division-by-zero'],
    ['INVAR x != 0 FAIRNESS 4 / x = 4', 'division-by-zero'],
    ['INVAR x != 0 SPEC 4 / x = 4', 'division-by-zero'],
    ['INVAR x < 2 ASSIGN y := x + 3;', 'value-out-of-range'],
    ['INIT x = 1 ASSIGN init(y) := case x = 1 : 1; x = 2 : 7; esac;', 'value-out-of-range'],
  ])('but not in %s', (body, code) => {
    expect(checkerOf(body).faults()).toMatchObject([{ code }]);
  });

  test('only where it has a value itself', () => {
    expect(checkerOf('INIT 4 / x > 0 INIT 2 / x < 0').faults()).toHaveLength(2);
  });

  test('so the error names a state that nothing rules out', () => {
    const [fault] = checkerOf('INIT x != 0 ASSIGN init(y) := case x = 1 : 1; esac;').faults();
    expect(fault.message).toBe('This `case` has no arm that applies when x = 2.');
  });
});

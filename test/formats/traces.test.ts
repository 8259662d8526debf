import { describe, expect, it } from 'vitest';
import { writeTraceText, writeTraceXml } from '../../server/src/formats/trace-nusmv.js';
import { writeTraceVcd } from '../../server/src/formats/trace-vcd.js';
import type { Trace } from '../../server/src/protocol/result.js';

const HEADING = { description: 'AF (car.floor < 0 & "x")', isCounterexample: true };
const LASSO: Trace = {
  stateVariables: [
    { name: 'car.floor', sort: 'integer', width: 3 },
    { name: 'load', sort: 'word', width: 4 },
    { name: 'car.door', sort: 'symbolic' },
  ],
  inputVariables: [{ name: 'call', sort: 'boolean' }],
  states: [
    ['-1', '-0sd4_3', 'open'],
    ['2', '-0sd4_3', 'shut'],
    ['2', '0sd4_5', 'shut'],
  ],
  inputs: [['TRUE'], ['TRUE'], ['FALSE']],
  loop: 1,
};
const PATH: Trace = {
  stateVariables: [{ name: 'on', sort: 'boolean' }],
  inputVariables: [],
  states: [['FALSE'], ['TRUE']],
  inputs: [[]],
};

describe("NuSMV's text form", () => {
  it('gives changes only, and ends a lasso with the state that it returns to', () => {
    expect(writeTraceText(LASSO, HEADING)).toBe(`Trace Description: AF (car.floor < 0 & "x")
Trace Type: Counterexample
  -> State: 1.1 <-
    car.floor = -1
    load = -0sd4_3
    car.door = open
  -> Input: 1.2 <-
    call = TRUE
  -- Loop starts here
  -> State: 1.2 <-
    car.floor = 2
    car.door = shut
  -> Input: 1.3 <-
  -> State: 1.3 <-
    load = 0sd4_5
  -> Input: 1.4 <-
    call = FALSE
  -> State: 1.4 <-
    load = -0sd4_3
`);
  });

  it('has no inputs where the model has none', () => {
    expect(writeTraceText(PATH, HEADING)).not.toContain('Input');
  });
});

describe("NuSMV's XML form", () => {
  it('gives every value, with the description escaped', () => {
    expect(writeTraceXml(PATH, HEADING)).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<counter-example type="0" id="1" desc="AF (car.floor &#60; 0 &#38; &#34;x&#34;)">
  <node>
    <state id="1">
      <value variable="on">FALSE</value>
    </state>
  </node>
  <node>
    <state id="2">
      <value variable="on">TRUE</value>
    </state>
  </node>
  <loops>  </loops>
</counter-example>
`);
  });

  it('numbers an input after the state that it leads to, and the loop from 1', () => {
    const outline = writeTraceXml(LASSO, HEADING).match(/state id="\d|input id="\d|<loops> \d/g);
    expect(outline.join().replaceAll(' id="', ' ')).toBe(
      'state 1,input 2,state 2,input 3,state 3,input 4,state 4,<loops> 2',
    );
  });
});

describe('VCD', () => {
  it("has a scope for each instance, numbers in two's complement, and a signal for the loop", () => {
    expect(writeTraceVcd(LASSO, HEADING).replaceAll('\n#', '\n\n#').split('\n\n')).toEqual([
      `$comment AF (car.floor < 0 & "x") $end
$timescale 1 ns $end
$scope module main $end
$var wire 4 v1 load [3:0] $end
$var wire 1 v3 call $end
$scope module car $end
$var wire 3 v0 floor [2:0] $end
$var string 1 v2 door $end
$upscope $end
$upscope $end
$scope module lasso $end
$var wire 1 v4 in_loop $end
$upscope $end
$enddefinitions $end`,
      '#0\n$dumpvars\nb111 v0\nb1101 v1\nsopen v2\n1v3\n0v4\n$end',
      '#1\nb10 v0\nsshut v2\n1v4',
      '#2\nb101 v1\n0v3',
      '#3\nb1101 v1\nxv3',
      '#4\n',
    ]);
  });
});

describe('a value that the run leaves open', () => {
  const open: Trace = { ...LASSO, states: [['?', '?', 'open']], inputs: [['?']], loop: 0 };

  it('is unknown in a waveform', () => {
    expect(writeTraceVcd(open, HEADING)).toContain('$dumpvars\nbx v0\nbx v1\nsopen v2\nxv3\n');
  });

  it('is left out for NuSMV', () => {
    expect(writeTraceText(open, HEADING)).toContain('-> State: 1.1 <-\n    car.door = open\n  -> Input: 1.2 <-\n  ->');
    expect(writeTraceXml(open, HEADING)).not.toMatch(/car\.floor"|"load"|"call"/);
  });
});

import type { StatePicture } from '../../../server/src/protocol/state-graph.js';
import type { StepperReply } from '../../../server/src/protocol/stepper.js';
import { drawRankLabels, drawScene } from '../diagram/drawing.js';
import { legendOf } from '../diagram/legend.js';
import type { Scene } from '../diagram/scene.js';
import { html } from '../dom.js';
import { GraphCanvas } from '../states/graph-canvas.js';
import { Viewport } from '../widgets/viewport.js';
import { diagramOf, layOut } from './figure-layout.js';
import { FigureMoment } from './figure-moment.js';
import { figureAt, statesAt, type Figure, type Recording } from './moment.js';

/** The picture of a step: decision diagrams, a state graph, or none for a model that is too large to draw. */
export class Stage {
  private readonly diagrams = new Viewport('Decision diagrams');
  private readonly graph = new GraphCanvas();
  private readonly legend = html('p', { class: 'legend' });
  private laidOut?: { readonly figure: Figure; readonly whole: Scene };
  readonly element = html('div', { class: 'stage' }, [this.diagrams.element, this.graph.element, this.legend]);
  readonly controls = html('span', {}, [this.diagrams.controls, this.graph.controls]);

  show({ recording, graph }: StepperReply, step: number): void {
    const figure = figureAt(recording, step);
    this.element.hidden = !figure && !graph;
    this.diagrams.hidden = !figure;
    this.graph.hidden = !graph;
    this.element.classList.toggle('tall', !!graph && graph.height > graph.width);
    if (figure) this.showFigure(figure, step);
    if (graph) this.showStates(graph, recording, step);
  }

  private showStates(graph: StatePicture, recording: Recording, step: number): void {
    const set = recording.steps[step].states;
    const changed = set?.base === undefined ? [] : [...set.added, ...set.removed];
    const keys = set ? [`✓ in ${set.name}`] : [];
    if (changed.length > 0) keys.push('+ added', '− dropped');
    this.legend.replaceChildren(...keys.map((key) => html('span', {}, [key])));
    this.graph.show(graph, { satisfying: statesAt(recording, step), changed });
    this.graph.element.querySelector('.changed')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  private showFigure(figure: Figure, step: number): void {
    const known = this.laidOut?.figure === figure ? this.laidOut.whole : undefined;
    const whole = known ?? layOut(figure);
    this.laidOut = { figure, whole };
    this.legend.replaceChildren(...legendOf(diagramOf(figure), undefined));
    const moment = new FigureMoment(figure, whole, step);
    this.diagrams.show(drawScene(moment.scene, moment), drawRankLabels(moment.scene, moment));
    const { focus } = moment;
    if (!known) this.diagrams.reset(focus ?? moment.scene.shapes.at(0));
    else if (focus) this.diagrams.reveal(focus);
  }
}

/// <reference lib="dom" />
import type { Diagram, DiagramNode, Graph } from './diagram.ts';

/** Runs in the page, from its own text, so it may use nothing outside itself. Names only ever become text nodes. */
export function pageScript({ diagrams }: Graph): void {
  const picker = document.querySelector('select')!;
  const search = document.querySelector<HTMLInputElement>('[type=search]')!;
  const everyArrow = document.querySelector<HTMLInputElement>('[type=checkbox]')!;
  const board = document.querySelector('main')!;
  const groups = document.querySelector('#groups')!;
  const arrows = document.querySelector('#arrows')!;
  const panel = document.querySelector('aside')!;
  const lowLayers = ['core', 'platform', 'design-system', 'tooling'];
  const boxes = new Map<string, HTMLElement>();
  let diagram = diagrams[0]!;
  let chosen: DiagramNode | undefined;
  /** The arrows that are drawn while nothing is chosen. */
  let telling = new Set(diagram.edges);

  function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
    const made = Object.assign(document.createElement(tag), { className });
    made.append(...children);
    return made;
  }

  function button(node: DiagramNode, ...more: Node[]): HTMLElement {
    const isFaulty = node.faults.length > 0;
    const made = element(
      'button',
      isFaulty ? 'fault' : '',
      isFaulty ? `⚠ ${node.label}` : node.label,
      ...more,
    );
    made.addEventListener('click', () => {
      choose(chosen === node ? undefined : node);
      boxes.get(node.id)?.focus();
    });
    return made;
  }

  /** Nearly everything uses the lowest layers, and an app uses every layer, so those arrows say little. */
  function withoutObvious({ nodes, edges }: Diagram): Diagram['edges'] {
    const groupOf = new Map(nodes.map(({ id, group }) => [id, group]));
    const isLow = (id: string): boolean => lowLayers.includes(groupOf.get(id)!);
    const isApp = (id: string): boolean => groupOf.get(id) === 'app';
    // In a workspace of libraries, the lowest layers are all that there is to see.
    const hasMiddle = nodes.some(({ id }) => !isLow(id) && !isApp(id));
    const reached = new Set(edges.filter(({ from }) => !isApp(from)).map(({ to }) => to));
    const withFeatures = new Set(
      edges.filter(({ to }) => groupOf.get(to) === 'feature').map(({ from }) => from),
    );
    return edges.filter(({ from, to, faults }) => {
      if (faults.length > 0) return true;
      if (isLow(to)) return !hasMiddle && !isApp(from) && groupOf.get(to) !== 'tooling';
      return groupOf.get(from) !== 'tooling' && !(withFeatures.has(from) && reached.has(to));
    });
  }

  function show(): void {
    diagram = diagrams[picker.selectedIndex]!;
    board.className = diagram.view;
    telling = new Set(diagram.view === 'packages' ? withoutObvious(diagram) : diagram.edges);
    everyArrow.parentElement!.hidden = telling.size === diagram.edges.length;
    boxes.clear();
    for (const node of diagram.nodes) {
      boxes.set(
        node.id,
        diagram.view === 'packages'
          ? button(node)
          : button(node, element('small', '', node.detail)),
      );
    }
    // Below the rest, the lowest layers are out of the way of the arrows.
    const depth = ({ group }: DiagramNode): number =>
      Number(diagram.view === 'packages' && lowLayers.includes(group));
    const inOrder = diagram.nodes.toSorted((a, b) => depth(a) - depth(b));
    groups.replaceChildren(
      ...[...Map.groupBy(inOrder, ({ group }) => group)].map(([name, nodes]) =>
        element(
          'section',
          '',
          element('h2', '', name),
          element('div', '', ...nodes.map(({ id }) => boxes.get(id)!)),
        ),
      ),
    );
    choose(undefined);
  }

  function choose(node: DiagramNode | undefined): void {
    chosen = node;
    const linked = (near: 'from' | 'to', far: 'from' | 'to'): DiagramNode[] => {
      const ids = new Set(
        diagram.edges.filter((edge) => edge[near] === node?.id).map((edge) => edge[far]),
      );
      return diagram.nodes.filter(({ id }) => ids.has(id));
    };
    const [after, before] = [linked('from', 'to'), linked('to', 'from')];
    const wanted = search.value.trim().toLowerCase();
    for (const each of diagram.nodes) {
      const isNear = node
        ? [node, ...after, ...before].includes(each)
        : each.label.toLowerCase().includes(wanted);
      boxes.get(each.id)!.classList.toggle('far', !isNear);
      boxes.get(each.id)!.ariaPressed = String(each === node);
    }

    const list = (title: string, nodes: DiagramNode[]): Node[] =>
      nodes.length === 0
        ? []
        : [element('h3', '', title), element('div', '', ...nodes.map((each) => button(each)))];
    const faults = new Set((node ? [node] : diagram.nodes).flatMap((each) => each.faults));
    const [to, from] =
      diagram.view === 'intents' ? ['Leads to', 'Reached by'] : ['Uses', 'Used by'];
    panel.replaceChildren(
      element(
        'h2',
        '',
        node?.label ??
          `${faults.size || 'No'} ${faults.size === 1 ? 'fault' : 'faults'} in this view`,
      ),
      element(
        'p',
        '',
        node ? `${node.group} · ${node.detail}` : 'Choose a box to see all its arrows.',
      ),
      ...[...faults].map((text) => element('p', 'fault', text)),
      ...list(to, after),
      ...list(from, before),
    );
    draw();
  }

  function draw(): void {
    const origin = board.getBoundingClientRect();
    const shown = diagram.edges.filter(
      (edge) =>
        everyArrow.checked || telling.has(edge) || [edge.from, edge.to].includes(chosen?.id ?? ''),
    );
    board.classList.toggle('sparse', (everyArrow.checked ? shown.length : telling.size) < 40);
    const paths = shown.map(({ from, to, faults }) => {
      const [a, b] = [from, to].map((id) => boxes.get(id)!.getBoundingClientRect()) as [
        DOMRect,
        DOMRect,
      ];
      const at = (x: number, y: number): string => `${x - origin.left} ${y - origin.top}`;
      const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
      if (diagram.view === 'intents') {
        const [x, y1, y2] = [(a.right + b.left) / 2, a.top + a.height / 2, b.top + b.height / 2];
        path.setAttribute('d', `M${at(a.right, y1)}C${at(x, y1)} ${at(x, y2)} ${at(b.left, y2)}`);
      } else {
        // Boxes on one row are joined by a loop beneath them.
        const [x1, x2] = [a.left + a.width / 2, b.left + b.width / 2];
        const [y1, pull1] = b.bottom < a.top ? [a.top, -36] : [a.bottom, 36];
        const [y2, pull2] = b.top > a.bottom ? [b.top, -36] : [b.bottom, 36];
        path.setAttribute(
          'd',
          `M${at(x1, y1)}C${at(x1, y1 + pull1)} ${at(x2, y2 + pull2)} ${at(x2, y2)}`,
        );
      }
      if (faults.length > 0) path.classList.add('fault');
      if (chosen) path.classList.add(chosen.id === from || chosen.id === to ? 'near' : 'far');
      return path;
    });
    arrows.replaceChildren(...paths);
  }

  for (const { view, app } of diagrams) {
    const title = view.charAt(0).toUpperCase() + view.slice(1);
    picker.add(new Option(app === null ? title : `${title} of ${app}`));
  }
  picker.addEventListener('change', show);
  everyArrow.addEventListener('change', draw);
  search.addEventListener('input', () => choose(undefined));
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && choose(undefined));
  show();
  new ResizeObserver(draw).observe(board);
}

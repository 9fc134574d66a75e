/** One picture: boxes in groups, and arrows between them. A box or arrow with faults is drawn red. */
export interface Diagram {
  readonly view: 'packages' | 'services' | 'intents';
  /** Null for the packages, which belong to the whole workspace. */
  readonly app: string | null;
  readonly nodes: readonly DiagramNode[];
  readonly edges: readonly DiagramEdge[];
}

export interface DiagramNode {
  readonly id: string;
  readonly label: string;
  /** A package's role, a service's module, or whether it is an intent or a route. */
  readonly group: string;
  /** A package's folder, a service's lifetime, an intent's module or a route's path. */
  readonly detail: string;
  readonly faults: readonly string[];
}

interface DiagramEdge {
  readonly from: string;
  readonly to: string;
  readonly faults: readonly string[];
}

export interface Graph {
  readonly version: 1;
  readonly diagrams: readonly Diagram[];
}

import { Logger } from '@mortise/core';
import type { Module } from '@mortise/core';
import { Component, use } from 'react';
import type { ComponentType, ContextType, ErrorInfo, ReactNode } from 'react';
import { ModuleContext, ScopeContext } from './scope-context.ts';

/** What every `failed` component is given. */
export interface FailedProps {
  readonly error: unknown;
  readonly retry: () => void;
}

export interface ModuleBoundaryProps {
  /** By default, the surrounding one: the boundary then only contains errors. */
  readonly module?: Module | undefined;
  /** Shown in place of children that threw. By default, nothing is. */
  readonly failed?: ComponentType<FailedProps>;
  readonly children?: ReactNode;
}

interface State {
  readonly caught?: { readonly error: unknown } | undefined;
}

/**
 * Lets its children see what `module` sees, and keeps their errors from the rest of the page: those
 * are logged under the module's name. Every screen and every fill has one.
 */
export function ModuleBoundary({ module, ...props }: ModuleBoundaryProps): ReactNode {
  const surrounding = use(ModuleContext);
  return <Catcher {...props} module={module ?? surrounding} />;
}

class Catcher extends Component<ModuleBoundaryProps, State> {
  static override contextType = ScopeContext;
  declare context: ContextType<typeof ScopeContext>;
  override state: State = {};
  readonly #retry = (): void => this.setState({ caught: undefined });

  static getDerivedStateFromError(error: unknown): State {
    return { caught: { error } };
  }

  override componentDidUpdate(before: ModuleBoundaryProps, { caught }: State): void {
    // A failure belongs to the module that was showing when it happened.
    if (caught && before.module !== this.props.module) this.#retry();
  }

  override componentDidCatch(error: unknown, { componentStack }: ErrorInfo): void {
    if (this.context?.closed) return;
    const fields = { module: this.props.module?.name, error, componentStack };
    this.context?.find(Logger)?.error('A component failed', fields);
  }

  override render(): ReactNode {
    const { module, failed: Failed, children } = this.props;
    const { caught } = this.state;
    if (caught) return Failed && <Failed error={caught.error} retry={this.#retry} />;
    return <ModuleContext value={module}>{children}</ModuleContext>;
  }
}

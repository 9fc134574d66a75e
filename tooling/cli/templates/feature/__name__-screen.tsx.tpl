import { EmptyState, Page } from '@mortise/design-system';

export default function __pascal__Screen() {
  return (
    <Page>
      <EmptyState level={1} title="__title__" description="Make this screen yours." />
    </Page>
  );
}

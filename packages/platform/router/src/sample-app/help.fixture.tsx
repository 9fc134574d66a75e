import { useMessages } from '@mortise/i18n/react';
import { messages } from './messages.fixture.ts';

export default function Help() {
  return <h1>{useMessages(messages)('title')}</h1>;
}

import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Appearance, Toasts } from '../src/index.ts';
import { Gallery } from './gallery.tsx';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Gallery appearance={new Appearance()} toasts={new Toasts()} />
  </StrictMode>,
);

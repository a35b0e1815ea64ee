import { createRoot } from 'react-dom/client';
import { Shell } from './shell.js';

createRoot(document.getElementById('console')!).render(<Shell />);

import { defineApp } from 'tidewire';
import { Desk, desks, Loan, Rate, Size, sizes, summaries, Summary } from './summaries.js';

export default defineApp({
  name: 'totals',
  tables: [Desk, Rate, Loan, Summary, Size],
  consolidators: [sizes, summaries, desks],
  processes: {
    SUMMING: { service: 'consolidator', replicas: 2 },
    COUNTING: { service: 'consolidator', serves: [desks] },
  },
});

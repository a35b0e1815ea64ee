import type { Table } from '@tidewire/model';

export const SCHEDULER_TABLES: readonly Table[] = [];

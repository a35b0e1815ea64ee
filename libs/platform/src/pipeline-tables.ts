import type { Table } from '@tidewire/model';

export const PIPELINE_TABLES: readonly Table[] = [];

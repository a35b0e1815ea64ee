import type { Table } from '@tidewire/model';

export const NOTIFY_TABLES: readonly Table[] = [];

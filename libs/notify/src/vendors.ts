import { loadVendors, type Vendors } from '@tidewire/delivery';

export const vendors: Vendors = await loadVendors();

/** Text that PostgreSQL can store. */
export function storable(text: string): string {
  return text.replaceAll('\0', '\ufffd').toWellFormed();
}

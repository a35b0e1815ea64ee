import type { Provider, Type } from '@nestjs/common';

export const PAGE_CONTROLLERS: Type[] = [];
export const PAGE_PROVIDERS: Provider[] = [];

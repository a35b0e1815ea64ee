import type { Provider, Type } from '@nestjs/common';

export const NOTIFY_CONTROLLERS: Type[] = [];
export const NOTIFY_PROVIDERS: Provider[] = [];

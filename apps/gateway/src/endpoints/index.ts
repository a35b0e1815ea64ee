import type { Provider, Type } from '@nestjs/common';

export const ENDPOINT_CONTROLLERS: Type[] = [];
export const ENDPOINT_PROVIDERS: Provider[] = [];

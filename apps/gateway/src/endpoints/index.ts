import type { Provider, Type } from '@nestjs/common';
import { Callers } from './callers.js';
import { CustomEndpoints } from './custom-endpoints.js';

export const ENDPOINT_CONTROLLERS: Type[] = [];
export const ENDPOINT_PROVIDERS: Provider[] = [Callers, CustomEndpoints];

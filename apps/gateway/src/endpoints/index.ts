import type { Provider, Type } from '@nestjs/common';
import { Callers } from './callers.js';
import { CustomEndpoints } from './custom-endpoints.js';
import { OpenApiController } from './open-api-controller.js';

export const ENDPOINT_CONTROLLERS: Type[] = [OpenApiController];
export const ENDPOINT_PROVIDERS: Provider[] = [Callers, CustomEndpoints];
